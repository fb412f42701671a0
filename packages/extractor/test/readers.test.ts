import { loadConfig } from "@lngkit/project";
import { expect, test } from "vitest";
import { ExtractionCache, extractMessages, scanSources } from "../src/index.ts";
import { SHOP, writeProject } from "./project.ts";

/** Reads `.page` files, whose code stands between `<%` and `%>`. All but the first block run for each render. */
const reader = {
  extensions: [".page"],
  read(source) {
    if (source.includes("<%%")) throw Object.assign(new Error("Unexpected %"), { offset: source.indexOf("<%%") });
    const blocks = [...source.matchAll(/<%(.*?)%>/gs)];
    const parts = blocks.flatMap(({ 1: code, index }, count) => [
      { code, offset: index + 2, deferred: count > 0 },
      { code: "\n;" },
    ]);
    return { language: "ts", parts };
  },
};

const IMPORT = '<% import { Lng } from "./lng" %>';

async function extract(page, readers = [{ id: "1", reader }]) {
  const { messages, diagnostics } = await extractMessages(loadConfig(writeProject({ ...SHOP, "src/a.page": page })), {
    readers,
  });
  return { texts: messages.map(({ message }) => message.text), diagnostics };
}

test("a reader's script is linked and type-checked like any other", async () => {
  const page = `${IMPORT}\n<h1><% Lng.text("A") %></h1>\n<% (l: typeof Lng) => l.text("B") %>`;
  expect(await extract(page)).toEqual({ texts: ["A", "B"], diagnostics: [] });
});

test.each([
  ["<p><% Lng.text(name) %></p>", "dynamic-message", 16],
  ["<p><% Lng.text(,) %></p>", "parse-error", 16],
  ["<p><%%</p>", "parse-error", 4],
])("%s is reported at its place in the file", async (line, code, column) => {
  expect((await extract(`${IMPORT}\n\n${line}`)).diagnostics).toMatchObject([
    { file: "src/a.page", line: 3, column, code, excerpt: line },
  ]);
});

test("a reader that breaks its contract is named", async () => {
  const { diagnostics } = await extract(IMPORT, [{ id: "1", reader: { ...reader, read: () => "code" } }]);
  expect(diagnostics[0].message).toContain("The reader for .page did not return");
});

test("neither the cache nor a scan outlives a reader", async () => {
  const config = loadConfig(writeProject({ ...SHOP, "src/a.page": `${IMPORT}<% Lng.text("A") %>` }));
  const cache = ExtractionCache.empty();
  const updated = { ...reader, read: (source) => reader.read(source.replace('"A"', '"B"')) };
  await extractMessages(config, { cache, readers: [{ id: "1", reader }] });
  for (const earlier of [{ cache }, { scans: [scanSources(config, ".", [{ id: "1", reader }])] }]) {
    const { messages } = await extractMessages(config, { ...earlier, readers: [{ id: "2", reader: updated }] });
    expect(messages[0].message.text).toBe("B");
  }
});
