import { accessible, block, button, downloaded, expect, open, solve, step, test } from "./support.js";
import { bushy, linkTo } from "./trees.js";

test("each view is exported in each format", async ({ page }) => {
  await solve(page, "∃x Is_red(x) ∨ Q ⇒ Q");
  await step(page, 0, "∃x Is_red(x) ∨ Q");
  await button(page, "Classic tree").click();
  await button(page, "Export").click();
  const dialog = page.getByRole("dialog", { name: "Export" });
  const preview = dialog.getByRole("region", { name: "Preview" });
  const download = () => downloaded(page, button(dialog, "Download"));

  await expect(preview).toContainText("\\begin{forest}");
  await dialog.getByRole("checkbox", { name: "Whole document" }).check();
  await expect(preview).toContainText("\\documentclass");
  await accessible(page);
  const latex = await download();
  expect(latex.name).toBe("refutor-classic.tex");
  expect(String(latex.bytes)).toMatch(/\\mathit\{Is\\_red\}[^]*\\end\{document\}\n$/);

  await button(dialog, "LK").click();
  await button(dialog, "Text").click();
  await expect(preview).toContainText("(open)");
  expect(String((await download()).bytes)).toContain("3. ∃x Is_red(x) ∨ Q ⇒ Q   (1, 2 ∨s)");

  await button(dialog, "Blocks").click();
  await button(dialog, "SVG").click();
  const width = () => preview.getByRole("img").evaluate((picture) => picture.naturalWidth);
  await expect.poll(width).toBeGreaterThan(200);
  expect(String((await download()).bytes)).toContain(">∃x Is_red(x) ∨ Q</text>");
  await button(dialog, "PNG").click();
  const { name, bytes } = await download();
  expect([name, String(bytes.subarray(1, 4)), bytes.readUInt32BE(16)]).toEqual(["refutor-blocks.png", "PNG", 2 * (await width())]);
});

test("on paper the whole tree fits the page's width, without the controls", async ({ page }) => {
  await open(page, linkTo(bushy(7)));
  await expect(block(page, 6)).toBeVisible();
  // Measured in the same turn, since the browser prints as soon as the event is over.
  const span = await page.locator("[data-node]").evaluateAll((all) => {
    dispatchEvent(new Event("beforeprint"));
    const boxes = all.map((one) => one.getBoundingClientRect());
    return Math.max(...boxes.map((box) => box.right)) - Math.min(...boxes.map((box) => box.left));
  });
  expect(span).toBeLessThan(700);
  await page.emulateMedia({ media: "print" });
  await expect(button(page, "Fit")).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(button(page, "100%")).toBeVisible();
});
