// The whole loop: set, share, solve, hand in, grade. The command line must give the same marks.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exercises, field, handIn, inExercise, link, refutor, score, set, share, state, upload, write, zip } from "./coursework.js";
import { picker } from "./solving.js";
import { accessible, block, button, downloaded, expect, formula, open, test } from "./support.js";

const SHEET = `# Week 1
1. P & (Q & R) |- R
2. Ex Px |- Pa [2 points]
`;

const ROSTER = `Student,ID,SIS User ID,SIS Login ID,Section\r
    Points Possible,,,,\r
"O'Neil, Jr., Zoë",11,s1,zoe,A\r
"Half, Student",12,s2,half,A\r
"Forger, Student",13,s3,forger,A\r
"Absent, Student",14,s4,absent,A\r
`;

const firstStep = (page) => write(page, 0, "P ∧ (Q ∧ R)", "∧", "P, Q & R");

async function prove(page) {
  await firstStep(page);
  await write(page, 1, "Q ∧ R", "∧", "Q, R");
  await formula(page, 2, "R").click();
  await button(picker(page), "It closes the block").click();
  await button(picker(page), "¬R").click();
  await state(page, "Valid");
}

async function refute(page) {
  await write(page, 0, "∃x P(x)", "∃", "P(b)", "b");
  await button(page, "Declare completed open").click();
  await state(page, "Invalid");
}

async function right(page, address) {
  await open(page, address);
  await expect(score(page)).toContainText("0 of 3 points");
  await inExercise(page, 1, () => prove(page));
  await inExercise(page, 2, () => refute(page));
  await expect(score(page)).toContainText("3 of 3 points");
  const file = await handIn(page, "Zoë O'Neil, Jr.", "s1");
  await expect(picker(page)).toContainText("Refutor has sent it to nobody");
  await accessible(page);
  return file.bytes;
}

async function halfDone(page, address) {
  await open(page, address);
  await inExercise(page, 1, async () => {
    await formula(page, 0, "P ∧ (Q ∧ R)").click();
    await button(picker(page), "∨").click();
    await expect(page.getByRole("alert")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(picker(page)).toHaveCount(0);
    await firstStep(page);
  });
  await inExercise(page, 2, () => refute(page));
  await page.reload();
  await expect(score(page)).toContainText("2 of 3 points");
  await expect(exercises(page)).toContainText(["In progress", "Done"]);
  return (await handIn(page, "Student Half", "s2")).bytes;
}

/** Closes the invalid exercise on a witness that is not fresh, and claims full marks. */
async function forged(page, address) {
  await open(page, address);
  await inExercise(page, 2, () => refute(page));
  const file = JSON.parse((await handIn(page, "=1+1", "s3")).bytes);
  Object.assign(file.answers[0], { verdict: "valid", status: "closed", points: 2 }).steps[0].term = "a";
  return JSON.stringify({ ...file, total: 3 });
}

test("an instructor sets homework, three students hand it in, and the page and the command line agree", async ({ page, visitor }, info) => {
  const folder = info.outputPath();
  mkdirSync(folder, { recursive: true });
  const keep = (name, content) => (writeFileSync(join(folder, name), content), content);
  const save = async (label, name) => keep(name, (await downloaded(page, button(page, label))).bytes).toString();

  await set(page, keep("sheet.txt", SHEET), 2);
  await expect(exercises(page)).toContainText([/Valid\s*par 2 steps/, /Invalid\s*par 1 step, or a model of 2 elements/]);
  await expect(field(page, "Title")).toHaveValue("Week 1");
  await accessible(page);
  const address = await share(page);
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await save("Download the assignment", "week.json");

  const submissions = keep("submissions.zip", zip({
    "oneilzoe_11_901_work.json": await right(await visitor(), address),
    "halfstudent_12_902_work.json": await halfDone(await visitor(), address),
    "forgerstudent_13_903_work.json": await forged(await visitor(), address),
  }));

  const total = (name) => page.getByRole("row", { name }).locator(".gb-total");
  await link(page, "Grade").click();
  await upload(page, "Submissions", "submissions.zip", submissions);
  await expect(page.locator(".gb-total")).toHaveText(["0", "2", "3"]);
  keep("assigned.json", refutor(folder, "assign", "sheet.txt"));
  const { rows } = JSON.parse(refutor(folder, "grade", "assigned.json", "submissions.zip", "--json"));
  expect(rows.map((row) => [row.id, ...row.points])).toEqual([["s3", 0, 0], ["s2", 0, 2], ["s1", 1, 2]]);

  await button(page, "=1+1, exercise 2: 0, Refused").click();
  await expect(picker(page)).toContainText(/Step 1 is not legal.*not fresh/);
  await button(picker(page), "Next in the queue").click();
  await expect(picker(page)).toContainText("Student Half · Exercise 1");
  await expect(block(page, 1)).toBeVisible();
  await button(picker(page), "Previous step").click();
  await expect(block(page, 1)).toHaveCount(0);
  await field(picker(page), "Your mark, of 1").fill("0,5");
  await field(picker(page), "Comment").fill("One <step> is left.");
  await accessible(page);
  await button(picker(page), "Done").click();
  await expect(total("Student Half")).toHaveText("2.5");

  // The change outlives the tab, and applies when the files are graded again.
  await page.reload();
  await upload(page, "Submissions", "submissions.zip", submissions);
  await expect(total("Student Half")).toHaveText("2.5");
  await upload(page, "Load a roster", "roster.csv", keep("roster.csv", ROSTER));
  await expect(page.getByRole("row", { name: "Absent, Student" })).toContainText("no submission");
  await button(page, "Total").click();
  await expect(page.locator(".gb-total")).toHaveText(["0", "0", "2.5", "3"]);
  await accessible(page);

  const csv = await save("Marks as CSV", "marks.csv");
  expect(csv.split("\r\n")).toEqual([
    "\ufeffname,id,file,total,problem,1,2",
    '"Absent, Student",s4,,0,no submission,0,0',
    "'=1+1,s3,submissions.zip/forgerstudent_13_903_work.json,0,the answer to exercise 2 does not check,0,0",
    "Student Half,s2,submissions.zip/halfstudent_12_902_work.json,2.5,,0.5,2",
    `"Zoë O'Neil, Jr.",s1,submissions.zip/oneilzoe_11_901_work.json,3,,1,2`,
    "",
  ]);
  await save("My changes", "review.json");
  expect(refutor(folder, "grade", "week.json", "submissions.zip", "--roster", "roster.csv", "--review", "review.json")).toBe(csv.slice(1));
  const column = ["Week 1", 3, 3, 2.5, 0, 0];
  expect(await save("Roster with marks", "marked.csv")).toBe(ROSTER.replace(/\r/g, () => `,${column.shift()}\r`));
  const feedback = await save("Feedback for Half, Student", "feedback.html");
  expect(feedback).toMatch(/2\.5 of 3 points[^]*One &lt;step&gt; is left/);

  await button(page, "Class").click();
  await expect(page.locator(".gb-exercises > li")).toContainText(["1 of 3 right", "2 of 3 right"]);
  await expect(page.locator(".gb-slips > li")).toHaveCount(1);
  await button(page, "Void exercise 1").click();
  await expect(page.locator(".gb-figures")).toContainText("1.33 of 2");
});
