// Homework off the straight path: mended sheets and links, variants, other devices, and no storage.
import { readFileSync } from "node:fs";
import { exercises, field, guided, handIn, inExercise, link, score, set, share, upload } from "./coursework.js";
import { picker, verdict } from "./solving.js";
import { PHONE, accessible, block, button, downloaded, expect, fitsTheScreen, open, step, test } from "./support.js";

const SEQUENTS = ["P ∧ Q ⇒ P", "P ∧ Q ⇒ Q"];
const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), "utf8");
const alert = (page) => page.getByRole("alert");
const prove = (page, number) => inExercise(page, number, () => step(page, 0, "P ∧ Q"));

test("a mended and reordered assignment keeps the work on its other exercises", async ({ page, stranger }) => {
  await set(page, "P & Q |- P\nP & Q |- R\n(P |- P", 2);
  await expect(alert(page)).toContainText("Line 3");
  await expect(page.getByRole("textbox", { name: "Paste a sheet" })).toHaveValue("(P |- P");
  await page.getByRole("combobox", { name: "Mode" }).selectOption({ index: 1 });
  await expect(page.getByText("Guided clicking alone")).toBeVisible();
  await open(stranger, await share(page));
  await prove(stranger, 1);
  await prove(stranger, 2);
  await expect(score(stranger)).toContainText("2 of 2");

  await link(page, "Edit").click();
  await button(page, "Edit exercise 2").click();
  await field(picker(page), "Exercise").fill("P & Q |- Q");
  await button(picker(page), "Done").click();
  await expect(picker(page)).toHaveCount(0);
  await button(page, "Move exercise 2 up").click();
  await expect(exercises(page).first()).toContainText(/⇒\sQ/);
  await page.reload();
  await expect(page.getByText("revision 2")).toBeVisible();
  await open(stranger, await share(page));
  await expect(exercises(stranger)).toContainText(["Changed: do it again", "Done"]);
  await prove(stranger, 1);
  await expect(score(stranger)).toContainText("2 of 2");

  await link(page, "Printable sheet").click();
  await page.getByRole("checkbox", { name: "With the answer key" }).check();
  await expect(page.locator(".hw-key")).toContainText(["Valid", "Valid"]);
  await expect(page.getByRole("img", { name: "A tableau for" })).toHaveCount(2);
});

test("a table is loaded, and the preview starts from given steps and scores each kind", async ({ page }) => {
  const table = "Title;Sequent;Points\r\nBegun;P & (Q & R) |- R;1,5\r\nAt once;P |- Q;1\r\nEnglish;symbolise: Ann sings. :: S(a);1\r\n";
  await open(page, "#/assignments");
  await button(page, "New assignment").click();
  await upload(page, "Load text, CSV or TPTP", "sheet.csv", Buffer.from(`\ufeff${table}`, "utf16le"));
  await expect(exercises(page)).toContainText(["1.5 points", "before the student’s first step", "Accepts"]);
  await page.getByRole("combobox", { name: "Mode" }).selectOption({ index: 1 });
  await button(page, "Edit exercise 1").click();
  await link(page, "Give the first steps").click();
  await step(page, 0, "P ∧ (Q ∧ R)");
  await link(page, "Back to the editor").click();
  await link(page, "Preview").click();
  await inExercise(page, 1, () => step(page, 1, "Q ∧ R"));
  await inExercise(page, 2, () => expect(verdict(page)).toContainText("Invalid"));
  await inExercise(page, 3, async () => {
    await field(page, "Your formula").fill("~~Sa");
    await field(page, "Your formula").press("Enter");
    await expect(verdict(page)).toContainText("Right.");
  });
  await expect(score(page)).toContainText("3.5 of 3.5 points");
});

test("work moves to another device as a link or a file, and a conflict is put to the student", async ({ page, stranger }) => {
  await open(page, guided(SEQUENTS));
  await prove(page, 1);
  await button(page, "Another device").click();
  const address = await field(picker(page), "Link with my work").inputValue();
  await open(stranger, address);
  await expect(score(stranger)).toContainText("1 of 2");

  await prove(stranger, 2);
  await button(stranger, "Another device").click();
  const { bytes } = await downloaded(stranger, button(stranger, "Save my work as a file"));
  await upload(page, "Load my saved work", "other.json", sample("submission-1.json"));
  await expect(alert(page)).toContainText("work on another assignment");
  await upload(page, "Load my saved work", "work.json", bytes);
  await expect(score(page)).toContainText("2 of 2");

  const undone = JSON.parse(bytes);
  undone.answers[0].steps = [];
  await button(page, "Another device").click();
  await upload(page, "Load my saved work", "work.json", JSON.stringify(undone));
  await button(page, "Use what I brought").click();
  await expect(score(page)).toContainText("1 of 2");
});

test("a link that is cut short is explained, and opens from its wrapped lines", async ({ page, site }) => {
  const address = site.url + guided(SEQUENTS);
  await open(page, address.slice(0, -30));
  await expect(alert(page)).toContainText("cut short");
  await page.getByRole("textbox").fill(`> <${address.replace(/.{60}/g, "$&\n> ")}>.`);
  await button(page, "Open").click();
  await expect(exercises(page)).toHaveCount(2);
});

test("without storage the student is told, and can still work and save a file", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  });
  await open(page, guided(SEQUENTS));
  await expect(alert(page)).toContainText("does not let Refutor store anything");
  await prove(page, 1);
  await expect(score(page)).toContainText("1 of 2");
  const { bytes } = await downloaded(page, button(page, "Save it as a file"));
  expect(JSON.parse(bytes).answers[0].steps).toHaveLength(1);
});

test("the frozen link and the frozen storage of the first release open", async ({ page }) => {
  await open(page, "#/");
  await page.evaluate((stored) => Object.assign(localStorage, stored), JSON.parse(sample("homework-storage-1.json")));
  await open(page, sample("assignment-1.link").trim());
  await expect(score(page)).toContainText("5.5 of 5.5 points");
  await link(page.locator("#main"), "Assignments").click();
  await expect(page.getByText("File made")).toBeVisible();
  await accessible(page);
  await link(page, "Grade Problem set 1").click();
  await upload(page, "Submissions", "work.json", sample("submission-1.json"));
  await expect(page.locator(".gb-total")).toHaveText("4.5");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a variant is made from the confirmed id, and does not check under another", async ({ page }) => {
    const identify = async (scope, id, again) => {
      await field(scope, "Your name").fill("First Student");
      await field(scope, "Student id").fill(id);
      await field(scope, "Student id again").fill(again);
      await button(scope, "Confirm").click();
    };
    await open(page, guided(SEQUENTS.slice(0, 1), { variants: true }));
    await identify(page, "s1", "s2");
    await expect(alert(page)).toContainText("The two ids differ");
    await identify(page, "s1", "s1");
    await inExercise(page, 1, async () => {
      await block(page, 0).locator('[data-formula*="∧"]').click();
      await expect(block(page, 1)).toHaveAttribute("data-status", "closed");
      await fitsTheScreen(page);
    });
    await expect(score(page)).toContainText("1 of 1");
    await fitsTheScreen(page);
    await accessible(page);

    await button(page, "Correct the id").click();
    await identify(picker(page), "s2", "s2");
    await expect(score(page)).toContainText("0 of 1");
    const file = JSON.parse((await handIn(page, "First Student")).bytes);
    expect(file.student.id).toBe("s2");
    expect(file.answers[0].sequent).not.toBe(SEQUENTS[0]);
  });
});

test("the gradebook tells a solution that was shown from a hint", async ({ page, stranger }) => {
  await set(page, "A & (P & Q) |- P", 1);
  await page.getByRole("combobox", { name: "Mode" }).selectOption({ index: 1 });
  await page.getByLabel("Solutions", { exact: true }).check();
  await open(stranger, await share(page));
  await inExercise(stranger, 1, async () => {
    await button(stranger, "Show a solution").click();
    await expect(verdict(stranger)).toContainText("Valid.");
  });
  const { bytes } = await handIn(stranger, "Student One", "s1");
  await link(page, "Grade").click();
  await upload(page, "Submissions", "work.json", bytes);
  await page.getByRole("button", { name: "Student One, exercise 1" }).click();
  await expect(page.getByText("Along the way")).toHaveText("Along the way: 1 solution shown");
});
