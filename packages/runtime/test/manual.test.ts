import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runMain } from "./bundle.ts";
import { folderWith } from "./session.ts";

const manual = fs.readFileSync(new URL("../../../docs/runtime.md", import.meta.url), "utf8");
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);

test("the examples in the manual give what it says", async () => {
  const program = blocks("ts")
    .join("\n")
    .replace(/^(\S.*); \/\/ => (.*)$/gm, "console.log(JSON.stringify([$1, $2]));");
  const root = folderWith({ "main.ts": program, "locales/de/shop.json": blocks("json")[0] });
  const { stdout, stderr, status } = await runMain(root);
  expect([status, stderr]).toEqual([0, ""]);

  const results = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(results).toHaveLength(manual.match(/; \/\/ => /g).length);
  for (const [actual, stated] of results) expect(actual).toEqual(stated);
  expect(fs.readFileSync(path.join(root, "out/de/shop.json"), "utf8")).toContain("Mein Laden");
});
