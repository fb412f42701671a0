import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

test("without a terminal it asks nothing, and says what it did and what is left", async () => {
  const project = createProject({ "package.json": { name: "shop" } });
  const { status, stdout } = await project.run("init");
  expect(status).toBe(0);
  expect(stdout).toMatch(/Wrote src\/lng\.mjs.*merge=union" to \.gitattributes.*Add the languages.*npx lng extract/s);
  expect((await project.run("init")).stdout).toContain("Nothing was changed.");
});

test("takes the languages as options, and answers in JSON", async () => {
  const project = createProject();
  expect((await project.run("init", "--languages", "german!")).status).toBe(2);
  const { stdout } = await project.run("init", "--json", "--languages", "en,pl", "--source-language", "de");
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, keptFiles: [] });
  expect(project.read("lngkit.config.json")).toMatchObject({ sourceLanguage: "de", languages: ["de", "en", "pl"] });
});
