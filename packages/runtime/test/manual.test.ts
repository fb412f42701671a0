import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runMain } from "./bundle.ts";
import { folderWith } from "./session.ts";

test.each([
  ["runtime.md", "shop", "out/de/shop.json"],
  ["servers.md", "api"],
  ["providers.md", "shop"],
])("the examples in %s give what it says", async (page, namespace, exported = undefined) => {
  const manual = fs.readFileSync(new URL(`../../../docs/${page}`, import.meta.url), "utf8");
  const blocks = (language) =>
    [...manual.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);
  const program = blocks("ts")
    .join("\n")
    .replace(/^(\S.*); \/\/ => (.*)$/gm, "console.log(JSON.stringify([$1, $2]));");
  const root = folderWith({ "main.ts": program, [`locales/de/${namespace}.json`]: blocks("json")[0] });
  const { stdout, stderr, status } = await runMain(root, { HOME: root, XDG_CONFIG_HOME: root, APPDATA: root });
  expect([status, stderr]).toEqual([0, ""]);

  const results = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(results).toHaveLength(manual.match(/; \/\/ => /g).length);
  for (const [actual, stated] of results) expect(actual).toEqual(stated);
  if (exported) expect(fs.readFileSync(path.join(root, exported), "utf8")).toContain("Mein Laden");
});
