import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, inline } from "./project.ts";

test("the example files of the docs are what a run writes", async () => {
  const project = createProject({ languages: ["en", "pl"] });
  const code = {
    "Cart.Items": { one: "{{count}} item", other: "{{count}} items" },
    ...inline({ text: "Open", context: "door" }),
  };
  await project.extract({ ...code, Save: "Save" });
  project.write("pl/shop.json", { Save: "Zapisz" });
  await project.extract({ ...code, Save: "Save draft" });

  const page = fs.readFileSync(new URL("../../../docs/files.md", import.meta.url), "utf8");
  const examples = [...page.matchAll(/^`(.+)`:\n\n```json\n([^`]+)```/gm)];
  expect(examples).toHaveLength(3);
  for (const [, file, json] of examples) expect(project.read(file!)).toEqual(JSON.parse(json!));
});
