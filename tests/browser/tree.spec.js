// The tree itself: its three views, and finding one's way in it by mouse, keyboard and touch.
import { nodes, picker, termField, verdict } from "./solving.js";
import { PHONE, accessible, block, button, expect, fitsTheScreen, formula, open, solve, step, test } from "./support.js";
import { bushy, deep, linkTo } from "./trees.js";

const tree = (page) => page.getByRole("tree");
const selected = (page) => page.getByRole("treeitem", { selected: true });
const isSelected = (page, node) => expect(selected(page)).toHaveAttribute("data-node", String(node));
const isInner = (page, node) => expect(block(page, node)).toHaveAttribute("data-status", "inner");

async function middle(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Waits until the middle of an element's top edge is within a pixel or two of a point. */
async function standsAt(locator, point) {
  const distance = async () => {
    const { x, y } = await top(locator);
    return Math.hypot(x - point.x, y - point.y);
  };
  await expect.poll(distance).toBeLessThan(2.5);
}

async function top(locator) {
  const { x, y, width } = await locator.boundingBox();
  return { x: x + width / 2, y };
}

test("the classic tree writes each formula once, takes every move, and keeps the place", async ({ page }) => {
  await solve(page, "∃x P(x) ∨ (a = b ∧ P(a)), ∀x (P(x) → Q) ⇒ Q ∧ ¬¬Q");
  await button(page, "Classic tree").click();
  await step(page, 0, "∃x P(x) ∨ (a = b ∧ P(a))");
  await expect(block(page, 0).locator(".ticked")).toHaveCount(1);
  await step(page, 1, "∃x P(x)", "c");
  await expect(block(page, 3)).toHaveText("5.P(c)4 ∃, c");

  // A line from above acts on the selected branch.
  await formula(page, 0, "∀x (P(x) → Q)").click();
  await button(picker(page), "c").click();
  await step(page, 4, "P(c) → Q");
  await expect(block(page, 5)).toContainText("× 5, 7");
  await block(page, 5).locator(".number").click();
  await expect(page.locator(".clash")).toHaveText(["P(c)", "¬P(c)"]);
  await step(page, 2, "a = b ∧ P(a)");
  await formula(page, 7, "a = b").click();
  await button(picker(page), "Apply").click();
  await expect(block(page, 8).locator("[data-formula]")).toHaveCount(1);
  await formula(page, 0, "¬(Q ∧ ¬¬Q)").click();
  await isInner(page, 8);
  await expect(block(page, 0).locator(".ticked")).toHaveCount(1);
  await expect(page.locator('[data-formula="∀x (P(x) → Q)"]')).toHaveCount(1);
  await accessible(page);

  await block(page, 6).locator(".number").click();
  for (const view of ["Blocks", "LK", "Classic tree"]) {
    await button(page, view).click();
    await expect(button(page, view)).toHaveAttribute("aria-pressed", "true");
    await isSelected(page, 6);
    await expect(block(page, 6)).toBeInViewport({ ratio: 0.9 });
  }
  await formula(page, 0, "¬(Q ∧ ¬¬Q)").click();
  await isInner(page, 6);
  await expect(block(page, 0).locator(".ticked")).toHaveCount(2);
});

test("the LK view grows with the tree, and each lights its partner", async ({ page }) => {
  await solve(page, "P ∨ Q ⇒ ¬P → Q");
  await button(page, "LK").click();
  const lines = page.locator(".derivation li");
  const lit = page.locator(".derivation li.lit [aria-hidden]");
  await expect(lines).toHaveCount(1);
  await step(page, 0, "¬(¬P → Q)");
  await expect(lines.filter({ hasText: "open" })).toContainText("P ∨ Q, ¬P ⇒ Q");
  await step(page, 1, "P ∨ Q");
  await expect(lines.filter({ hasText: "Ax" })).toHaveCount(2);

  await formula(page, 0, "P ∨ Q").hover();
  await expect(lit).toHaveText(["P ∨ Q ⇒ ¬P → Q"]);
  await lines.filter({ hasText: "∨s" }).hover();
  await expect(page.locator(".node.lit")).toHaveAttribute("data-node", "1");
  await lines.filter({ hasText: "∨s" }).click();
  await isSelected(page, 1);
  await accessible(page);

  await open(page, linkTo(bushy(31)));
  await button(page, "LK").click();
  await expect(lit).toContainText("…");
  await page.getByLabel("Whole sequents").check();
  await expect(lit).not.toContainText("…");
});

test("pointing at a formula shows its main connective and where it came from", async ({ page }) => {
  await solve(page, "(A → B) ∧ C, D ∧ E ⇒");
  await step(page, 0, "(A → B) ∧ C");
  await step(page, 1, "D ∧ E");
  await expect(block(page, 1).locator(".new")).toHaveText(["A → B", "C"]);
  await expect(block(page, 1).locator(".principal")).toHaveText("D ∧ E");
  await formula(page, 2, "A → B").hover();
  await expect(formula(page, 1, "A → B")).toHaveClass(/lit/);
  await expect(formula(page, 2, "A → B")).toHaveAttribute("title", "From step 1, by the ∧ rule.");
  await expect(formula(page, 2, "A → B").locator("b")).toHaveText("→");
});

test("inherited formulae and finished subtrees fold away", async ({ page }) => {
  await solve(page, "(A ∧ ¬A) ∨ (B ∧ C), D, E ⇒");
  await step(page, 0, "(A ∧ ¬A) ∨ (B ∧ C)");
  await step(page, 1, "A ∧ ¬A");
  await button(page, "Next open branch").click();
  await isSelected(page, 2);
  await button(page, "Fold finished").click();
  await nodes(page, 3);
  await button(page, "Fold inherited").click();
  await expect(block(page, 2).locator("[data-formula]")).toHaveText(["B ∧ C"]);
  await button(block(page, 2), "+2 more").click();
  await expect(formula(page, 2, "E")).toBeVisible();
  await button(page, "1 step folded, finished").click();
  await nodes(page, 4);
});

test("a script reaches every block of a wide homework tree, and each stays put when clicked", async ({ page }) => {
  await open(page, linkTo(bushy(63)));
  await nodes(page, 63);
  await expect(page.locator(".minimap")).toBeVisible();
  for (const node of [62, 31, 46]) {
    await block(page, node).evaluate((card) => card.scrollIntoView({ block: "center", inline: "center" }));
    await formula(page, node, "P6 ∨ Q6").hover();
    const place = await top(block(page, node));
    await page.mouse.down();
    await page.mouse.up();
    await isInner(page, node);
    await standsAt(block(page, node), place);
  }
  for (const node of [0, 2, 6, 14, 30]) {
    await block(page, node).locator("[data-formula]").last().hover();
  }
});

test("a large tree is drawn only where it is seen, and can be panned, zoomed and jumped in", async ({ page }) => {
  await open(page, linkTo(bushy(1000)));
  await isSelected(page, 999);
  await expect(block(page, 999)).toBeInViewport();
  expect(await page.locator("[data-node]").count()).toBeLessThan(40);

  const [grip, place] = [await middle(block(page, 999)), await top(block(page, 999))];
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  await page.mouse.move(grip.x + 60, grip.y + 40, { steps: 3 });
  await page.mouse.up();
  await standsAt(block(page, 999), { x: place.x + 60, y: place.y + 40 });
  await expect(block(page, 999)).toHaveAttribute("data-status", "open");

  await page.locator(".minimap").click({ position: { x: 2, y: 80 } });
  await expect(block(page, 511)).toBeInViewport();
  await button(page, "Next open branch").click();
  await isSelected(page, 1000);
  await expect(block(page, 1000)).toBeInViewport();

  await button(page, "Zoom out").click();
  await expect(button(page, "80%")).toBeVisible();
  await button(page, "Fit").click();
  await expect(page.locator(".silhouettes")).toHaveAttribute("d", /^M/);
  await button(page, "5%").click();
  await expect(block(page, 1000)).toBeInViewport({ ratio: 1 });

  await open(page, linkTo(deep(1000)));
  await expect(block(page, 999)).toBeInViewport();
  await step(page, 999, "∃y R(w499,y)", "c");
  await expect(formula(page, 1000, "R(w499,c)")).toBeInViewport();
});

test("the keyboard walks the tree, which is spoken in words, and makes a forking proof", async ({ page }) => {
  await solve(page, "∀x (P(x) → Q(x) ∧ R), P(a) ⇒ R");
  await tree(page).focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const hears = (words) => {
    const active = () => tree(page).evaluate((all) => document.getElementById(all.getAttribute("aria-activedescendant")).ariaLabel);
    return expect.poll(active).toContain(words);
  };
  await hears("Root block, open: for all x, if P of x then");
  await press("ArrowRight", "ArrowRight");
  await hears("P of a");
  await press("ArrowLeft", "Enter");
  await expect(termField(page)).toBeFocused();
  await press("a", "Enter");
  await hears("Block 1, by the rule for-all on a, open");
  await expect(tree(page)).toBeFocused();
  await press("ArrowRight", "ArrowRight", "Enter");
  await isSelected(page, 3);
  await press("Shift+ArrowLeft");
  await hears("Block 2, by the rule if, closed");
  await press("ArrowRight");
  await hears("for all x, if P of x");
  await press("ArrowUp", "f");
  await expect(block(page, 1)).toHaveAttribute("aria-expanded", "false");
  await press("f", "Delete");
  await nodes(page, 2);
  await press("Control+z", "Home");
  await isSelected(page, 0);
  await press("n");
  await isSelected(page, 3);
  await press("ArrowRight", "ArrowRight", " ");
  await expect(verdict(page)).toContainText("Valid.");
  await expect(page.locator(".workspace-news")).toContainText("closed");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("one branch fills the screen, a proof is tapped out, and two fingers zoom", async ({ page }) => {
    const isInColumn = async (...branch) => {
      for (const node of branch) await expect.poll(async () => Math.abs((await top(block(page, node))).x - 180)).toBeLessThan(2);
    };
    await solve(page, "(Cold(a) ∧ Wet(a)) ∨ (Dark(a) ∧ Wet(a)), Late(a) ⇒ Wet(a)");
    await formula(page, 0, "(Cold(a) ∧ Wet(a)) ∨ (Dark(a) ∧ Wet(a))").tap();
    await isSelected(page, 1);
    await isInColumn(0, 1);
    expect((await formula(page, 1, "Late(a)").boundingBox()).height).toBeGreaterThanOrEqual(44);
    await formula(page, 1, "Cold(a) ∧ Wet(a)").tap();
    await isInner(page, 1);
    await button(page, "Next open branch").tap();
    await isSelected(page, 2);
    await isInColumn(0, 2);
    await accessible(page);
    await formula(page, 2, "Dark(a) ∧ Wet(a)").tap();
    await expect(verdict(page)).toContainText("Valid.");
    await fitsTheScreen(page);

    const devtools = await page.context().newCDPSession(page);
    const { x, y } = await middle(tree(page));
    const fingers = (type, apart) => {
      const touchPoints = apart ? [-apart, apart].map((offset, id) => ({ x: x + offset, y, id })) : [];
      return devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    };
    await fingers("touchStart", 120);
    await fingers("touchMove", 60);
    await fingers("touchEnd");
    await expect(page.locator(".canvas-tools .zoom")).toHaveText("50%");
  });
});
