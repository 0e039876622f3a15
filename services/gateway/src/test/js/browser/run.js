import { after, before, test } from "node:test";
import { journey } from "./journey.js";
import { launch } from "./session.js";

/** Tests the web app in headless Chromium: npm run test:browser -- URL, with a server at URL. */

const [url] = process.argv.slice(2);
if (!url) {
  console.error("Give the address of a running ./rangecast serve, such as http://127.0.0.1:8080.");
  process.exit(2);
}

/** @type {import("playwright-core").Browser} */
let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

test("a user goes from files to a future map and a report", (t) =>
  journey(t, browser, new URL(url)));
