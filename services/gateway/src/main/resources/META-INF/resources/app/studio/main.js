import { slot } from "../page/dom.js";
import { editPage, newPage } from "./editor.js";
import { homePage } from "./home.js";
import { speciesPage } from "./species-page.js";
import { watchPage } from "./watch.js";

/** The web app: chooses the page that the address names. */

const main = /** @type {HTMLElement} */ (document.getElementById("page"));
const page = slot();
main.append(page.element);

function pageAtAddress() {
  const [top, id, part, folder, tab] = location.hash.split("/").slice(1).map(decodeURIComponent);
  if (top === "new") {
    return newPage();
  }
  if (top !== "runs" || !id) {
    return homePage();
  }
  if (part === "species") {
    return speciesPage(id, folder, tab);
  }
  return part === "edit" ? editPage(id) : watchPage(id);
}

window.addEventListener("hashchange", async () => {
  const onTab = document.activeElement?.closest(".tabs");
  await page.show(pageAtAddress);
  const tab = onTab && main.querySelector(".tabs [aria-current]");
  (tab instanceof HTMLElement ? tab : main).focus({ preventScroll: true });
  window.scrollTo(0, 0);
});
page.show(pageAtAddress);
