import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject, inline } from "./project.ts";

const SAMPLES = path.resolve(import.meta.dirname, "../../../../shared/formats/i18next");

test.skipIf(!fs.existsSync(SAMPLES)).each(["actual", "excalidraw"])(
  "the i18next files of %s keep every entry, in its order",
  async (app) => {
    const project = createProject({ languages: undefined });
    const originals = fs.readdirSync(path.join(SAMPLES, app)).map((name) => ({
      file: `${path.basename(name, ".json")}/shop.json`,
      text: fs.readFileSync(path.join(SAMPLES, app, name), "utf8"),
    }));
    for (const { file, text } of originals) project.write(file, text);

    await project.extract({ "other:Save": "Save" });
    for (const { file, text } of originals) expect(project.text(file)).toBe(text);

    const code = { "Added.Title": "Title", "labels.added": { one: "A file", other: "Files" }, ...inline("Save") };
    for (const next of [code, { ...code, "Added.Title": "Heading" }, {}]) {
      expect((await project.extract(next)).diagnostics).toEqual([]);
      for (const { file, text } of originals) expect(project.read(file)).toMatchObject(JSON.parse(text));
    }
    for (const { file, text } of originals) {
      expect(JSON.stringify(project.read(file))).toBe(JSON.stringify(JSON.parse(text)));
    }
  },
);
