// Finds the browsers that are installed.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs that is on the PATH. */
export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** The headless shell opens a page in half the time. With no Chromium on the PATH, Playwright uses its own. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-gpu"],
};
