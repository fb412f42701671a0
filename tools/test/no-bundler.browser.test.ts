import { once } from "node:events";
import path from "node:path";
import { CHECKOUT, openPage } from "@lngkit/test-kit";
import express from "express";
import { expect, onTestFinished, test } from "vitest";

const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "lngkit": "/lngkit/index.js", "i18next": "/i18next/i18next.js" } }</script>
<script type="module">
  import { catalog, httpProvider, manager } from "lngkit";

  const Lng = catalog("shop", { AppName: "The Corner Shop" });
  await manager.start({ languages: ["en", "de", "fr"], provider: httpProvider("/locales/{{language}}/{{namespace}}.json") });
  window.choose = async (language) => {
    const error = await manager.setLanguage(language).catch((error) => error.message);
    return { language: manager.language, name: Lng.AppName, error };
  };
</script>`;

test("with no bundler, httpProvider loads translations and takes an HTML fallback page for a failure", async () => {
  // Like a host of single-page apps, this answers with the page where it has no file.
  const server = express()
    .use("/lngkit", express.static(path.join(CHECKOUT, "dist")))
    .use("/i18next", express.static(path.join(CHECKOUT, "node_modules/i18next/dist/esm")))
    .use("/locales", express.static(path.join(CHECKOUT, "locales")))
    .use((_request, response) => response.send(PAGE))
    .listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const page = await openPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.waitForFunction("window.choose");

  expect(await page.evaluate('choose("de")')).toEqual({ language: "de", name: "Der Eckladen" });
  expect(await page.evaluate('choose("fr")')).toEqual({
    language: "de",
    name: "Der Eckladen",
    error: expect.stringContaining("/locales/fr/shop.json"),
  });

  // The ready catalog has no file here either, which matters only once it is in use.
  await page.evaluate('import("lngkit").then(({ Lng, manager }) => (Lng.text("Hello"), window.manager = manager))');
  await expect(page.evaluate("manager.reload()")).rejects.toThrow("/locales/de/translation.json");
});
