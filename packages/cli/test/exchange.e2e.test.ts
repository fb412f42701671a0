import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const SAMPLES = path.join(CHECKOUT, "../shared/formats/po");

async function shop(files = {}) {
  const project = createProject({
    "lngkit.config.json": { languages: ["de", "pl"] },
    "src/lng.ts": `import { catalog } from "lngkit";\nexport const Lng = catalog("shop", { Hi: "Hi {{name}}", Save: "Save" });`,
    ...files,
  });
  await project.run("extract");
  return project;
}

test("a sheet goes out and comes back, less the row that is broken", async () => {
  const project = await shop();
  const exported = await project.run("export", "--language", "de,pl", "--language", "de", "--out", "out/texts.csv");
  expect(exported).toEqual({ status: 0, stdout: "Exported 2 messages for de, pl to out/texts.csv.\n", stderr: "" });
  project.edit("out/texts.csv", '"Save",,', '"Save",Speichern,Zapisz');
  project.edit("out/texts.csv", '{{name}}",,', '{{name}}",Hallo,');
  expect(await project.run("import", "out/texts.csv")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/de, pl: 2 applied, 0 unchanged, 0 suggested, 1 refused, 0 unknown.\n$/),
    stderr: expect.stringMatching(/out\/texts.csv:2:1 error refused-translation\n.*lacks \{\{name\}\}/),
  });
  expect(project.read("locales/pl/shop.json")).toEqual({ Hi: "", Save: "Zapisz" });
});

test("a format snap-in is used both ways, and its faults are named", async () => {
  const project = await shop({
    "lngkit.config.json": { languages: ["de"], plugins: ["./plain"] },
    "plain/package.json": { name: "plain", type: "module", exports: "./index.js", lngkit: { provides: ["format"] } },
    "plain/index.js": `export const format = { name: "plain", extensions: [".plain"],
      parse: (bytes) => JSON.parse(new TextDecoder().decode(bytes)),
      serialize: (exchange) => (exchange.units.length > 0 ? JSON.stringify(exchange) : 42) };`,
  });
  await project.run("export", "--language", "de", "--out", "de.plain");
  project.edit("de.plain", '{"text":""}', '{"text":"Hallo {{name}}"}');
  project.edit("de.plain", '{"text":""}', '{"text":"Speichern"},"fuzzy":true');
  expect((await project.run("import", "de.plain")).stdout).toContain("1 applied, 0 unchanged, 1 suggested");
  await project.run("accept");
  expect(project.read("locales/de/shop.json")).toEqual({ Hi: "Hallo {{name}}", Save: "Speichern" });

  const broken = { status: 2, stderr: expect.stringContaining('"plain" does not meet its contract') };
  expect(await project.run("export", "--language", "de", "--untranslated", "--out", "de.plain")).toMatchObject(broken);
  project.write("de.plain", { languages: ["de"], units: [{ translations: [{ language: "de", forms: { text: 1 } }] }] });
  expect(await project.run("import", "de.plain")).toMatchObject(broken);
  project.write("de.plain", "{");
  expect(await project.run("import", "de.plain")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("de.plain:1:1 error invalid-file"),
  });
});

test.skipIf(!fs.existsSync(SAMPLES)).each(["3forms", "4forms"])(
  "Django's Russian in %s shows the right forms",
  async (name) => {
    const project = createProject({
      "lngkit.config.json": { languages: ["ru"] },
      "main.mjs": `import { Lng, manager } from "lngkit";
      import { fileProvider } from "lngkit/node";
      const receivers = (count) =>
        Lng.text({ one: "{{num_receivers}} receiver of 1 signal", other: "{{num_receivers}} receivers of 1 signal" }, { count, num_receivers: count });
      await manager.start({ languages: ["en", "ru"], language: "ru", provider: fileProvider("locales") });
      console.log([1, 2, 5, 21].map((count) => receivers(count).split(" ", 2).join(" ")).join());`,
    });
    await project.run("extract");
    expect(await project.run("import", path.join(SAMPLES, `django-ru-${name}.po`))).toMatchObject({ status: 0 });
    expect((await project.node("main.mjs")).stdout).toBe("1 получатель,2 получателя,5 получателей,21 получатель\n");
  },
);
