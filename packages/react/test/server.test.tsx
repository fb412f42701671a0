import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { catalog, manager } from "@lngkit/runtime";
import { withLanguage } from "@lngkit/runtime/node";
import { lazy, Suspense } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { LanguageProvider, useLng } from "../src/index.ts";
import { delayed, start, Title } from "./shop.tsx";

function stream(element) {
  const body = new PassThrough();
  const { pipe } = renderToPipeableStream(element, {
    onShellReady: () => pipe(body),
    onShellError: (error) => body.destroy(error),
  });
  return text(body);
}

const titlesIn = (html) => [...html.matchAll(/<h1>(.*?)<\/h1>/g)].map(([, title]) => title);

test("renderToString follows the request's language, or a provider", async () => {
  await start();
  const pages = ["de", "ar"].map((language) => withLanguage(language, () => renderToString(<Title />)));
  expect(await Promise.all(pages)).toEqual(["<h1>Warenkorb</h1>", "<h1>السلة</h1>"]);
  expect(
    renderToString(
      <LanguageProvider language="de">
        <Title />
      </LanguageProvider>,
    ),
  ).toBe("<h1>Warenkorb</h1>");
  expect(manager.language).toBe("en");
});

test.each([
  ["withLanguage", (language, page) => withLanguage(language, () => stream(page))],
  ["a provider", (language, page) => stream(<LanguageProvider language={language}>{page}</LanguageProvider>)],
])("two streams at once keep their languages with %s", async (_, respond) => {
  await start();
  const module = delayed({ default: Title });
  const Later = lazy(module);
  let waiting = 0;
  // One promise wakes both streams, once both have reached their fallback.
  const Fallback = () => void (++waiting === 2 && setImmediate(module.arrive));
  const page = (
    <main>
      <Title />
      <Suspense fallback={<Fallback />}>
        <Later />
      </Suspense>
    </main>
  );
  const pages = await Promise.all([respond("de", page), respond("ar", page)]);
  expect(pages.map(titlesIn)).toEqual([
    ["Warenkorb", "Warenkorb"],
    ["السلة", "السلة"],
  ]);
});

test("a stream waits for the catalog of a lazy route", async () => {
  const files = await start("de");
  files["de/route"] = delayed({ Help: "Hilfe" });
  const Route = catalog("route", { Help: "Help" });
  function Help() {
    setImmediate(files["de/route"].arrive);
    return <h1>{useLng(Route).Help}</h1>;
  }
  expect(titlesIn(await stream(<Help />))).toEqual(["Hilfe"]);
});
