import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inputFiles, LOCALITY, RECORDS, SPECIES } from "./inputs.js";
import { audit, watchedPage } from "./session.js";

/**
 * @import { TestContext } from "node:test"
 * @import { Browser, Locator, Page } from "playwright-core"
 */

const QUICK_SETTINGS = `cleaning: {tests: [invalid, zero]}
partition: {background: 300}
calibration: {models: [{maxent: {features: lq, multiplier: 1}}]}
`;

/**
 * Each step starts where the last one ended.
 *
 * @param {TestContext} t
 * @param {Browser} browser
 * @param {URL} server
 */
export async function journey(t, browser, server) {
  const { page, faults } = await watchedPage(browser, server.origin);
  const link = (/** @type {string} */ name) => page.getByRole("link", { name, exact: true });
  const button = (/** @type {string} */ name) => page.getByRole("button", { name, exact: true });
  const yaml = page.getByLabel("The study as YAML");
  let broken = false;
  /** @type {(name: string, act: () => Promise<unknown>) => Promise<void>} */
  const step = (name, act) =>
    t.test(name, { skip: broken }, async () => {
      broken = true;
      await act();
      assert.deepEqual(faults, []);
      broken = false;
    });

  await step("the app is served with a content security policy", async () => {
    const reply = await page.goto(server.href);
    assert.match(reply?.headers()["content-security-policy"] ?? "", /default-src 'self'/);
    await link("Start a study").waitFor();
    await audit(page);
  });

  await step("dropped files are understood and previewed", async () => {
    await link("Start a study").click();
    await page.locator("input[type=file]").setInputFiles(inputFiles());
    await page.getByText(`${RECORDS} records of 1 species`).waitFor();
    await page.getByRole("cell", { name: "longitude", exact: true }).first().waitFor();
    await yaml.fill((await yaml.inputValue()) + QUICK_SETTINGS);
    await page.locator("summary", { hasText: /^Partition/ }).click();
    await audit(page);
  });

  await step("a wrong setting is explained at its field", async () => {
    const background = page.getByLabel("Background", { exact: true });
    await background.fill("many");
    await page.locator('[data-pointer="/partition/background"] .fault').waitFor();
    assert.equal(await background.getAttribute("aria-invalid"), "true");
    // The browser itself logs the refusal that was asked for.
    assert.match(faults.splice(0).join(), /^[^,]*status of 400[^,]*$/);
    await background.fill("400");
    await page.locator(".fault").waitFor({ state: "detached" });
    assert.match(await yaml.inputValue(), /background: 400/);
  });

  await step("the run is watched to its end", async () => {
    await button("Run the study").click();
    await link("See the results").waitFor();
    assert.equal(await page.locator(".step.done").count(), 6);
    await audit(page);
    await link("See the results").click();
    await page.getByText(`${RECORDS - 1} of ${RECORDS} records were kept`).waitFor();
    assert.equal(await page.locator("h1").textContent(), SPECIES);
    await audit(page);
  });

  await step("a flag is overridden, a good record removed, and the study rerun", async () => {
    await link("Records").click();
    await button("Row 2").click();
    await button("Remove this record").click();
    await button("Row 3").click();
    await button("Remove this record").click();
    await page.getByLabel("Show").selectOption("zero (1)");
    await button("Row 1").click();
    await button("Keep this record").click();
    await page.getByText(LOCALITY).waitFor();
    await audit(page);
    await button("Rerun with these changes").click();
    await link("See the results").click();
    await page.getByText(`${RECORDS - 2} of ${RECORDS} records were kept`).waitFor();
  });

  await step("a future map is viewed, read and downloaded", async () => {
    await link("Maps").click();
    await page.getByLabel("Scenario").selectOption({ index: 1 });
    await page.getByText(/^Suitability: 2041–2070/).waitFor();
    await page.locator(".map").press("Enter");
    const temperature = page.locator(".aside dt", { hasText: /^bio_1$/ }).locator("+ dd");
    assert.ok(Math.abs(Number(await temperature.textContent()) - 23.5) < 0.4);
    await audit(page);
    const map = await downloaded(page, page.getByRole("link", { name: /^Download 2041–2070/ }));
    assert.equal(map.toString("latin1", 0, 2), "II");
  });

  await step("a lower threshold gives a larger area", async () => {
    await page.getByLabel("Map", { exact: true }).selectOption("Suitable at a threshold");
    await page.getByLabel("Threshold").fill("0");
    // Every cell of ten degrees square, from 5°S to 15°S.
    await page.locator(".threshold dd", { hasText: /^1,21\d,\d{3} km²$/ }).waitFor();
  });

  await step("a figure is saved as SVG and as PNG", async () => {
    const save = (/** @type {string} */ format) =>
      downloaded(page, button(`Save this figure as ${format}`).first());
    assert.match((await save("SVG")).toString(), /^<svg[^>]*xmlns.*<image/s);
    assert.equal((await save("PNG")).readUInt32BE(16), 2400);
  });

  await step("the report opens offline, and fits a phone", async () => {
    await link("Files").click();
    const folder = await mkdtemp(join(tmpdir(), "rangecast-"));
    const file = pathToFileURL(join(folder, "report.html"));
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      link("report.html").click(),
    ]);
    await download.saveAs(join(folder, "report.html"));
    const report = await watchedPage(browser, file.href);
    await report.page.setViewportSize({ width: 390, height: 800 });
    await report.page.goto(file.href);
    await report.page.getByText("ROC curve").waitFor();
    await report.page.getByRole("button", { name: "Row 1", exact: true }).click();
    await report.page.getByText(LOCALITY).waitFor();
    assert.equal(await report.page.locator("h1").textContent(), SPECIES);
    await audit(report.page);
    assert.equal(await report.page.evaluate(() => document.documentElement.scrollWidth), 390);
    assert.deepEqual(report.faults, []);
    await rm(folder, { recursive: true });
  });
}

/**
 * @param {Page} page
 * @param {Locator} control
 */
async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path());
}
