// @vitest-environment happy-dom
import { catalog } from "@lngkit/runtime";
import { act, Suspense } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test } from "vitest";
import { LanguageProvider, useLng } from "../src/index.ts";
import { complaints, delayed, Lng, start } from "./shop.tsx";

/** Hydrates, lets the delayed file arrive, and expects every render to have shown the server's text. */
async function expectCleanHydration(html, wrap, read, file) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const logged = complaints();
  const shown = new Set();
  function Probe() {
    const title = read();
    shown.add(title);
    return <h1>{title}</h1>;
  }
  const container = Object.assign(document.createElement("div"), { innerHTML: html });
  const heading = container.querySelector("h1");
  const root = await act(async () => hydrateRoot(container, wrap(<Probe />), { onRecoverableError: console.error }));
  onTestFinished(() => act(() => root.unmount()));
  expect(container.innerHTML).toBe(html);
  await act(async () => file?.arrive());
  expect([...shown]).toEqual([heading.textContent]);
  expect(container.querySelector("h1")).toBe(heading);
  expect(logged).toEqual([]);
}

const useTitle = () => useLng(Lng).Cart.Title;
const Title = () => <h1>{useTitle()}</h1>;

test("a German page hydrates after the manager has started in German", async () => {
  await start("de");
  const html = renderToString(<Title />);
  expect(html).toBe("<h1>Warenkorb</h1>");
  await start("de");
  await expectCleanHydration(html, (page) => page, useTitle);
});

test("a provider keeps the server's page until its language arrives", async () => {
  const files = await start();
  files["de/shop"] = delayed(files["de/shop"]);
  const wrap = (page) => <LanguageProvider language="de">{page}</LanguageProvider>;
  await expectCleanHydration("<h1>Warenkorb</h1>", wrap, useTitle, files["de/shop"]);
});

test("a lazy route keeps the server's page until its catalog is loaded", async () => {
  const files = await start("de");
  files["de/route"] = delayed({ Help: "Hilfe" });
  const Route = catalog("route", { Help: "Help" });
  const wrap = (page) => <Suspense fallback="…">{page}</Suspense>;
  await expectCleanHydration("<!--$--><h1>Hilfe</h1><!--/$-->", wrap, () => useLng(Route).Help, files["de/route"]);
});
