import { pathToFileURL } from "node:url";
import { createProject, openPage } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const MARKUP = '</script><!-- <img src="x.png"> &amp; <b>bold</b>';

test("the page shows texts as text, loads nothing, and can be searched and paged", async () => {
  const tree = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`K${index}`, `Text ${index}`]));
  const project = createProject({
    "lngkit.config.json": { languages: ["de", "ar"] },
    "lng.ts": `import { catalog } from "lngkit";
      export const Lng = catalog("shop", ${JSON.stringify({ ...tree, "<i>": MARKUP, Save: "Save" })});`,
  });
  await project.run("extract");
  project.write("locales/ar/shop.json", { ...tree, Save: "حفظ <b>!" });
  project.edit("lng.ts", ':"Save"', ':"Save all"');
  await project.run("extract");
  expect(await project.run("status", "--html", "out/status.html")).toMatchObject({ status: 0 });

  const page = await openPage();
  const [requests, complaints] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (entry) => complaints.push(entry.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  const url = pathToFileURL(project.path("out/status.html")).href;
  await page.goto(url);
  const rows = page.locator("tbody tr");
  expect(await page.locator("article header").allTextContents()).toEqual(["German de0%", "Arabic ar98%"]);
  expect(await page.getByRole("status").textContent()).toBe("Showing 100 of 124");
  await page.getByRole("button", { name: "Show more" }).click();
  expect(await rows.count()).toBe(124);

  await page.getByRole("searchbox").fill("</SCRIPT>");
  await page.getByLabel("Filter by language").selectOption("ar");
  expect(await rows.locator("td").allTextContents()).toEqual(["shop:<i>", MARKUP, "ar", "missing", ""]);
  expect(await page.locator("img, b").count()).toBe(0);

  await page.getByRole("searchbox").fill("");
  await page.getByLabel("Filter by state").selectOption("suggested");
  expect(await rows.locator("bdi:dir(rtl)").allTextContents()).toEqual(["حفظ <b>!"]);

  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  expect({ requests, complaints }).toEqual({ requests: [url], complaints: [] });
});
