import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { sourceFile } from "./bundle.ts";

test("a page loads at most 4 kB gzipped on top of i18next, and nothing else", async () => {
  const { output } = await build({
    input: sourceFile("index.ts"),
    external: ["i18next"],
    preserveEntrySignatures: "allow-extension",
    output: { minify: true, comments: false },
    write: false,
  });
  expect(output[0].imports).toEqual(["i18next"]);
  expect(gzipSync(output[0].code, { level: 9 }).length).toBeLessThanOrEqual(4096);
});
