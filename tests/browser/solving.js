// What the specs of the workspace share.
import { block, button, expect, open } from "./support.js";
import { deflateSync } from "node:zlib";

export const picker = (page) => page.getByRole("dialog");
export const termField = (page) => picker(page).getByRole("textbox", { name: "Term" });
export const verdict = (page) => page.getByRole("status");

/** Checks that a block holds these formulae and no other, in any order. */
export async function holds(page, node, formulae) {
  const found = () => block(page, node).locator("[data-formula]").evaluateAll((all) => all.map((one) => one.dataset.formula).sort());
  await expect.poll(found).toEqual([...formulae].sort());
}

export const nodes = (page, count) => expect(page.locator("[data-node]")).toHaveCount(count);

/** The address of an exercise, packed as `docs/formats.md` says. */
export const packed = (exercise) => `#/solve?w=1${deflateSync(JSON.stringify({ version: 1, exercise })).toString("base64url")}`;

export async function begin(page, exercise) {
  await open(page, packed(exercise));
  await expect(block(page, 0)).toBeVisible();
}

/** Presses Share, and returns the link. */
export async function shared(page) {
  await button(page, "Share").click();
  const link = await picker(page).getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  await expect(picker(page)).toHaveCount(0);
  return link;
}

/** Opens the Options dialog, does something there, and waits until it has closed. */
export async function inOptions(page, act) {
  await button(page, "Options").click();
  const dialog = page.getByRole("dialog", { name: "Options" });
  await expect(dialog).toBeVisible();
  await act(dialog);
  await page.keyboard.press("Escape");
  await expect(dialog).toHaveCount(0);
}

/** Checks that the names of the fixed interface each find one element, even by the loosest locator. */
export async function namesAreUnambiguous(page) {
  const named = ["Undo", "Redo", "Hint", "Share", "Export"].map((name) => page.getByRole("button", { name }));
  for (const locator of [...named, page.getByRole("status")]) await expect(locator).toHaveCount(1);
}
