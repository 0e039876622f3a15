import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";

/** @import { Browser, Page } from "playwright-core" */

/** Chromium from the variable CHROMIUM or from the PATH, kept off the network. */
export function launch() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    );
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  assert.ok(executablePath, "Install Chromium, or name its program in the variable CHROMIUM.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

/**
 * A page that notes every error, and notes and blocks every request that it should not make.
 *
 * @param {Browser} browser
 * @param {string} allowed the start of the addresses that it may ask for
 */
export async function watchedPage(browser, allowed) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(90_000);
  /** @type {string[]} */
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.route(
    ({ href }) => !href.startsWith(allowed) && !/^(data|blob):/.test(href),
    (route) => {
      faults.push(`An outside request to ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, faults };
}

/**
 * Waits until a page is drawn, then checks that no part failed, that no user's text became an
 * element, and that axe finds no serious fault.
 *
 * @param {Page} page
 */
export async function audit(page) {
  await page.waitForFunction(
    () => !document.querySelector("[aria-busy], .chart:empty, .map:empty, .drawing:empty"),
  );
  assert.deepEqual(await page.locator(".notice.error").allTextContents(), []);
  assert.equal(await page.locator("#injected").count(), 0);
  if (!(await page.evaluate("'axe' in window"))) {
    await page.evaluate(axe.source);
  }
  /** @type {import("axe-core").AxeResults} */
  const { violations } = await page.evaluate(
    "axe.run({ exclude: ['svg *'] }, { resultTypes: ['violations'] })",
  );
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  assert.deepEqual(serious, []);
}
