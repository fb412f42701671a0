import { catalog, manager, rich } from "@lngkit/runtime";
import { act } from "react";
import { createRoot } from "react-dom/client";
import { onTestFinished, vi } from "vitest";
import { useLng } from "../src/index.ts";

export const Lng = catalog("shop", {
  Cart: { Title: "Cart", Greeting: "Hello, {{name}}!" },
  Steps: ["Choose", "Pay"],
  Terms: rich("Read <link>the <b>terms</b></link>,<br/>{{name}}"),
});

export function Title() {
  return <h1>{useLng(Lng).Cart.Title}</h1>;
}

/** Starts the manager. The test may change the files; one that is a function is called at each load. */
export async function start(language = "en") {
  const files = {
    "de/shop": { Cart: { Title: "Warenkorb" }, Terms: "{{name}}: <link><b>AGB</b> lesen</link>" },
    "ar/shop": { Cart: { Title: "السلة" } },
  };
  const load = async (tag, namespace) => {
    const file = files[`${tag}/${namespace}`];
    return typeof file === "function" ? file() : file;
  };
  await manager.start({ languages: ["en", "de", "ar"], language, provider: { load } });
  return files;
}

/** A file that arrives when the test says so. */
export function delayed(resources) {
  let arrive;
  const arrival = new Promise((resolve) => (arrive = () => resolve(resources)));
  return Object.assign(() => arrival, { arrive });
}

/** Collects what React complains of, such as a missing key. */
export function complaints() {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

export async function render(element) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const container = document.createElement("div");
  const root = createRoot(container, { onCaughtError() {} });
  onTestFinished(() => act(() => root.unmount()));
  await act(async () => root.render(element));
  return container;
}
