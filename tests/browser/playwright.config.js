import { defineConfig } from "@playwright/test";
import { launchOptions } from "./browsers.js";

// The limits are wide: they are there to end a test that is stuck, never to measure speed.
export default defineConfig({
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  retries: process.env.CI ? 2 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: process.env.CI ? "dot" : "list",
  use: {
    launchOptions,
    viewport: { width: 1360, height: 820 },
    // The tests of working offline allow it. Elsewhere it would only fetch the whole site for each test.
    serviceWorkers: "block",
    contextOptions: { reducedMotion: "reduce" },
    screenshot: "only-on-failure",
  },
});
