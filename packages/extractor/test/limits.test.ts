import fs from "node:fs";
import path from "node:path";
import { loadConfig } from "@lngkit/project";
import { describe, expect, test } from "vitest";
import { extractMessages } from "../src/index.ts";
import { extractUsing, writeProject } from "./project.ts";

const CALL = 'Lng.text("A")';
const NESTINGS = {
  arrays: (depth) => "[".repeat(depth) + CALL + "]".repeat(depth),
  callbacks: (depth) => "f(() => {".repeat(depth) + CALL + "})".repeat(depth),
  elements: (depth) => `${"<a>".repeat(depth)}{${CALL}}${"</a>".repeat(depth)}`,
  conditions: (depth) => "a ? b : ".repeat(depth) + CALL,
  "else if": (depth) => "if (a) b; else ".repeat(depth) + CALL,
  sums: (depth) => CALL + " + a".repeat(depth),
};

describe.each(Object.entries(NESTINGS))("nested %s", (_, nest) => {
  test("are read to a depth of 250", async () => {
    expect(await extractUsing(nest(250))).toMatchObject({ texts: ["shop:A"], errors: [] });
  });

  test("are refused, with no crash, far past it", async () => {
    const { diagnostics } = await extractUsing(nest(100_000));
    expect(diagnostics).toMatchObject([{ file: "src/app.tsx", message: expect.stringContaining("nested too deeply") }]);
  });
});

test("brackets in a string are not nesting", async () => {
  expect(await extractUsing(`const s = "${"(".repeat(9000)}"; ${CALL}`)).toMatchObject({
    texts: ["shop:A"],
    errors: [],
  });
});

test("a source over the size limit is refused unread", async () => {
  const root = writeProject({ "big.js": "" });
  fs.truncateSync(path.join(root, "big.js"), 33 * 2 ** 20);
  const { diagnostics } = await extractMessages(loadConfig(root));
  expect(diagnostics).toMatchObject([
    { file: "big.js", code: "invalid-file", message: expect.stringContaining("32 MiB") },
  ]);
});

test("a minified bundle in dist is skipped", async () => {
  const bundle = `import{Lng as a}from"lngkit";${"a.text(b);".repeat(500_000)}`;
  expect(await extractUsing(`() => ${CALL}`, { "dist/app.js": bundle })).toMatchObject({
    texts: ["shop:A"],
    problems: [],
  });
});
