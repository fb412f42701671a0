import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { translatedShop } from "./translated-shop.ts";

test("it counts whole plurals, suggestions and unconfirmed translations", async () => {
  const { project } = await translatedShop();
  project.edit("src/lng.js", '"Save"', '"Send"');
  project.edit("src/lng.js", "Hello, ", "Hi, ");
  await project.run("extract");
  project.edit("locales/de/shop.json", '"Save": ""', '"Save": "Senden"');
  project.edit("locales/de/shop.json", "Ein Artikel", "");
  const figures = "██████████░░░░░░░░░░   50%  2/4  2 missing, 1 suggested, 1 unconfirmed";
  expect(await project.run("status")).toEqual({
    status: 0,
    stdout: `de      ${figures}\n  shop  ${figures}\n`,
    stderr: "",
  });
});

test("one gap in a thousand is not 100%", async () => {
  const tree = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`K${index}`, `Text ${index}`]));
  const project = createProject({
    "lngkit.config.json": { languages: ["de"] },
    "lng.ts": `import { catalog } from "lngkit"; export const Lng = catalog("shop", ${JSON.stringify(tree)});`,
  });
  await project.run("extract");
  project.write("locales/de/shop.json", { ...tree, K7: "" });
  expect((await project.run("status")).stdout).toContain("█░   99%  999/1,000  1 missing");
});

test("the page never takes the place of another kind of file", async () => {
  const { project } = await translatedShop();
  const before = project.snapshot("locales");
  expect(await project.run("status", "--html", "locales/de/shop.json")).toMatchObject({ status: 2 });
  expect(project.snapshot("locales")).toEqual(before);
});
