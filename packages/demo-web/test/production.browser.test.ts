import fs from "node:fs";
import path from "node:path";
import { openPage } from "@lngkit/test-kit";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { expectText, press } from "./page.ts";
import { copyShop } from "./shop-copy.ts";

const NAMES = { de: "Der Eckladen", pl: "Sklep na rogu", ar: "متجر الحي" };

async function openBuiltShop(locale = "en-US") {
  const project = copyShop();
  const root = project.path("packages/demo-web");
  const script = `process.env.NODE_ENV = "production"; import("vite").then((vite) => vite.build({ root: process.argv[1] }))`;
  const [built, page] = await Promise.all([project.node("-e", script, root), openPage({ locale })]);
  expect(built).toMatchObject({ status: 0, stderr: "" });
  const server = await preview({ root, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());

  const assets = path.join(root, "dist/assets");
  const chunksWith = (text: string) =>
    fs.readdirSync(assets).filter((name) => fs.readFileSync(path.join(assets, name), "utf8").includes(text));
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(path.basename(new URL(request.url()).pathname)));
  await page.goto(server.resolvedUrls.local[0]);
  return { page, chunksWith, fetched };
}

test("a switch translates the page, Arabic mirrors it, and the choice outranks the browser's language", async () => {
  const { page } = await openBuiltShop("de-AT");
  const left = async (selector: string) => (await page.locator(selector).boundingBox()).x;
  await expectText(page, "h1", NAMES.de);
  for (const product of [0, 2]) await press(page, "In den Warenkorb", product);
  await expectText(page, "aside strong", /Summe: 12,40\s€/);
  await expectText(page, ".lead strong", "von nebenan");
  expect(await left("aside")).toBeGreaterThan(await left(".products"));

  await press(page, "العربية");
  await expectText(page, "aside h2", "منتجان في سلتك");
  expect(await page.locator("html[lang=ar][dir=rtl]").count()).toBe(1);
  expect(await left("aside")).toBeLessThan(await left(".products"));
  expect(await left("nav")).toBeLessThan(await left("h1"));
  expect(await page.title()).toBe(NAMES.ar);

  await page.reload();
  await expectText(page, "html[lang=ar][dir=rtl] h1", NAMES.ar);
});

test("each language is one chunk, which is fetched when it is chosen", async () => {
  const { page, chunksWith, fetched } = await openBuiltShop();
  const chunks = Object.values(NAMES).map(chunksWith);
  expect(chunks.map((files) => files.length)).toEqual([1, 1, 1]);
  expect(new Set(chunks.flat()).size).toBe(3);
  await expectText(page, "h1", "The Corner Shop");
  expect(fetched.filter((file) => chunks.flat().includes(file))).toEqual([]);

  fetched.length = 0;
  await press(page, "polski");
  await expectText(page, "h1", NAMES.pl);
  expect(fetched).toEqual(chunksWith(NAMES.pl));
});

test("a failed load keeps the old language and says so, at a switch and at the start, and a retry works", async () => {
  const { page, chunksWith } = await openBuiltShop("de");
  const breakPolish = () => page.route(`**/${chunksWith(NAMES.pl)[0]}*`, (route) => route.abort());
  const retry = async () => {
    await page.unrouteAll();
    await press(page, "polski");
    await expectText(page, "h1", NAMES.pl);
    expect(await page.getByRole("alert").count()).toBe(0);
  };

  await breakPolish();
  await press(page, "polski");
  await expectText(page, "[role=alert]", "Ihre Sprache konnte nicht geladen werden.");
  await expectText(page, "html[lang=de] h1", NAMES.de);
  await retry();

  await breakPolish();
  await page.reload();
  await expectText(page, "[role=alert]", "Your language could not be loaded.");
  await expectText(page, "html[lang=en] h1", "The Corner Shop");
  await retry();
});
