import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const page = fs.readFileSync(path.join(CHECKOUT, "docs/translating.md"), "utf8");

test("the translator's page can be followed", async () => {
  const project = createProject({
    "lngkit.config.json": { languages: ["pl"] },
    "lng.ts": `import { catalog, message, rich } from "lngkit";
      export const Lng = catalog("shop", {
        Greeting: "Hello, {{name}}!",
        Items: message({ one: "{{count}} item", other: "{{count}} items" }),
        Terms: rich("Read the <link>terms</link>"),
      });`,
  });
  const rows = [...page.matchAll(/^\| `shop:.*/gm)].map(([row]) => row.match(/`.*?`/g).join().replaceAll("`", '"'));
  project.write("pl.csv", ["key,source,pl", ...rows].join("\n"));
  await project.run("extract");
  expect((await project.run("import", "pl.csv")).status).toBe(0);
  expect((await project.run("check", "--complete")).status).toBe(0);

  const commands = [...page.matchAll(/^npx lng (.*)/gm)].map(([, command]) => command.split(" "));
  expect(commands).toHaveLength(5);
  for (const command of commands) expect(await project.run(...command), command.join(" ")).toMatchObject({ status: 0 });
});
