import { openPage } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { expectText, press } from "./page.ts";
import { startShop } from "./shop-copy.ts";

async function openShop() {
  const [shop, page] = await Promise.all([startShop(), openPage()]);
  await page.goto(shop.url);
  await expectText(page, "h1", "The Corner Shop");
  return { ...shop, page };
}

test("the API confirms an order in the language of the page, and a failed order keeps the cart", async () => {
  const { page } = await openShop();
  const complaints = [];
  page.on("console", (entry) => entry.type() === "error" && complaints.push(entry.text()));
  await press(page, "polski");
  for (const product of [0, 0, 1]) await press(page, "Do koszyka", product);
  expect(complaints).toEqual([]);

  await page.route("**/api/orders", (route) => route.abort(), { times: 1 });
  await press(page, "Złóż zamówienie");
  await expectText(page, "[role=alert]", "Nie udało się wysłać zamówienia.");

  await press(page, "Złóż zamówienie");
  await expectText(page, "[role=status]", /Zamówiono 3 produkty za 12,20\s€/);
  expect(await page.getByRole("status").getAttribute("lang")).toBe("pl");
});

test("the pseudo-languages are offered by name, and show every text changed", async () => {
  const { page } = await openShop();
  await press(page, "Pseudo: accented");
  await expectText(page, "h1", /^\[Ţĥé Çóŕñéŕ Šĥóþ ~+\]$/);
  await page.locator(".products button").first().click();
  await expectText(page, "aside h2", /^\[1 íţéɱ/);

  await press(page, "Pseudo: right to left");
  await expectText(page, "h1", "\u202eCorner\u202c");
  expect(await page.locator("html").getAttribute("dir")).toBe("rtl");
});

test("an edited translation shows with no page load", async () => {
  const { page, project } = await openShop();
  await press(page, "Deutsch");
  await press(page, "In den Warenkorb");
  const loadedAt = await page.evaluate(() => performance.timeOrigin);

  project.edit("locales/de/shop.json", "Der Eckladen", "Der Hofladen");
  await expectText(page, "h1", "Der Hofladen");
  await expectText(page, "aside h2", "1 Artikel im Warenkorb");
  expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt);
});

test("a saved message is extracted, and one that cannot be shows in the overlay until it is fixed", async () => {
  const { page, project } = await openShop();
  const file = "packages/demo-web/src/product-card.tsx";
  const overlay = page.locator("vite-error-overlay");

  project.edit(file, '"Add to cart"', '"Buy now"');
  await expect.poll(() => project.text("locales/de/shop.json")).toMatch(/"BuyNow-\w+": ""/);

  project.edit(file, '"Buy now"', "String(Date.now())");
  await expectText(
    page,
    "vite-error-overlay .window",
    /product-card\.tsx.*dynamic-message|dynamic-message.*product-card\.tsx/s,
  );

  // Vite clears its overlay on any update, though this one fixes nothing.
  project.edit("packages/demo-web/src/shop.css", "#faf7f1", "#010203");
  await page.waitForFunction('getComputedStyle(document.documentElement).backgroundColor === "rgb(1, 2, 3)"');
  await expectText(page, "vite-error-overlay .window", "dynamic-message");

  project.edit(file, "String(Date.now())", '"Add to cart"');
  await expect.poll(() => overlay.count()).toBe(0);
  await press(page, "Deutsch");
  await expectText(page, ".products li:first-child button", "In den Warenkorb");
});

test("a language that failed to load can be chosen again", async () => {
  const { page } = await openShop();
  await page.route("**/*", (route) => route.abort());
  await press(page, "Deutsch");
  await expectText(page, "[role=alert]", "Your language could not be loaded.");

  await page.unrouteAll();
  await press(page, "Deutsch");
  await expectText(page, "h1", "Der Eckladen");
});
