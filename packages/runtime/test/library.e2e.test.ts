import { execSync } from "node:child_process";
import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const npm = (project, command) => execSync(`npm ${command} --offline --silent`, { cwd: project.root });

const LIBRARY = `
  import { catalog } from "lngkit";
  import { fileProvider } from "lngkit/node";
  const provider = fileProvider(new URL("./locales", import.meta.url));
  export const Picker = catalog("picker", { Today: "Today", Clear: "Clear" }, { provider, sourceLanguage: "en" });`;

const APP = `
  import { catalog, manager } from "lngkit";
  import { fileProvider } from "lngkit/node";
  const Lng = catalog("app", { Title: "Diary" });
  async function main(when) {
    const importing = () => import("date-picker");
    if (when === "before") await importing();
    const files = fileProvider("locales");
    const load = async (...file) => (when === "during" && (await importing()), files.load(...file));
    await manager.start({ languages: ["en", "de"], language: "de", provider: { load } });
    const { Picker } = await importing();
    if (when === "after") await manager.ready();
    console.log(Lng.Title, Picker.Today, Picker.Clear);
  }
  await main(process.argv[2]);`;

test("an installed library shows its translations, the app overrides them, and extraction leaves that alone", async () => {
  const library = createProject({
    "package.json": { name: "date-picker", version: "1.0.0", type: "module", exports: "./index.js" },
    "index.js": LIBRARY,
    "locales/de/picker.json": { Today: "Heute", Clear: "Leeren" },
  });
  npm(library, "pack");
  const app = createProject({
    "package.json": { type: "module" },
    "main.js": APP,
    "locales/de/app.json": { Title: "Tagebuch" },
  });
  npm(app, `install --no-audit --no-fund "${library.path("date-picker-1.0.0.tgz")}"`);
  const expectOutput = async (stdout) => {
    for (const when of ["before", "during", "after"]) {
      expect(await app.node("main.js", when), when).toEqual({ status: 0, stdout, stderr: "" });
    }
  };
  await expectOutput("Tagebuch Heute Leeren\n");

  const override = '{"Clear":   "Löschen"}';
  app.write("locales/de/picker.json", override);
  expect(await app.run("extract", "--strict")).toMatchObject({ status: 0 });
  expect(app.read("locales/en/app.json")).toEqual({ Title: "Diary" });
  const ofLibrary = Object.entries(app.snapshot("locales")).filter(([file]) => file.includes("picker"));
  expect(ofLibrary.map(([, text]) => text)).toEqual([override]);
  await expectOutput("Tagebuch Heute Löschen\n");
});
