// What the specs of homework share: an instructor's moves, a student's, and the command line.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync, gzipSync } from "node:zlib";
import { picker, termField, verdict } from "./solving.js";
import { block, button, downloaded, expect, formula, open } from "./support.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BINARY = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/refutor");

/** What the command line prints when it is run in `cwd`. */
export const refutor = (cwd, ...words) => execFileSync(BINARY, words, { cwd, encoding: "utf8", stdio: "pipe" });

export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const exercises = (page) => page.getByRole("list", { name: "Exercises" }).getByRole("listitem");
export const score = (page) => page.locator(".hw-score");

export const upload = (scope, label, name, content) =>
  scope.getByLabel(label, { exact: true }).setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

/** The students' address of an assignment of these sequents in guided mode, packed as `docs/formats.md` says. */
export function guided(sequents, more = {}) {
  const items = sequents.map((valid, index) => ({ id: `e${index}`, question: { valid } }));
  const assignment = { version: 1, id: "week", title: "Week 1", options: {}, exercises: items, ...more };
  return `#/assignments/solve?a=1${deflateSync(JSON.stringify(assignment)).toString("base64url")}`;
}

/** Makes an assignment of a sheet that has `count` exercises, and stays in the editor. */
export async function set(page, sheet, count) {
  await open(page, "#/assignments");
  await button(page, "New assignment").click();
  await page.getByRole("textbox", { name: "Paste a sheet" }).fill(sheet);
  await button(page, "Add").click();
  await expect(exercises(page)).toHaveCount(count);
}

/** Goes to the Share screen, and returns the students' link. */
export async function share(page) {
  await link(page, "Share").click();
  return page.getByRole("textbox", { name: "Link for students" }).inputValue();
}

/** Opens the exercise at this place of the student's list, from 1, does something there, and comes back. */
export async function inExercise(page, number, act) {
  await exercises(page).nth(number - 1).getByRole("link").click();
  await expect(link(page, "All exercises")).toBeVisible();
  await act();
  await link(page, "All exercises").click();
  await expect(score(page)).toContainText(" of ");
}

/** One step in practice mode, by a rule that does not branch. */
export async function write(page, node, text, rule, result, term) {
  await formula(page, node, text).click();
  await button(picker(page), rule).click();
  if (term) await termField(page).fill(term);
  await field(picker(page), "Result").fill(result);
  await button(picker(page), "Check").click();
  await expect(block(page, node)).toHaveAttribute("data-status", "inner");
}

export async function state(page, name) {
  await expect(verdict(page)).toContainText("state your verdict");
  await button(page, name).click();
  await expect(verdict(page)).toContainText(`Right: ${name}.`);
}

export async function handIn(page, name, id) {
  await button(page, "Hand in").click();
  await field(picker(page), "Your name").fill(name);
  if (id) await field(picker(page), "Student id").fill(id);
  return downloaded(page, button(picker(page), "Download the file"));
}

/** A zip of the files, which are given as `{name: content}`. */
export function zip(files) {
  const numbers = (size, ...values) => Buffer.concat(values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
  let [entries, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, content] of Object.entries(files)) {
    // A gzip stream is a header, the deflated bytes, their checksum and their length.
    const [name, gzip] = [Buffer.from(path), gzipSync(content)];
    const [packed, checksum, length] = [gzip.subarray(10, -8), gzip.subarray(-8, -4), gzip.subarray(-4)];
    const facts = [numbers(2, 20, 0x800, 8, 0, 33), checksum, numbers(4, packed.length), length, numbers(2, name.length, 0)];
    directory = Buffer.concat([directory, numbers(4, 0x02014b50), numbers(2, 20), ...facts, numbers(2, 0, 0, 0), numbers(4, 0, entries.length), name]);
    entries = Buffer.concat([entries, numbers(4, 0x04034b50), ...facts, name, packed]);
  }
  const count = Object.keys(files).length;
  const end = [numbers(4, 0x06054b50), numbers(2, 0, 0, count, count), numbers(4, directory.length, entries.length), numbers(2, 0)];
  return Buffer.concat([entries, directory, ...end]);
}
