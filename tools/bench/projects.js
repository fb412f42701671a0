// Each tool on its corpus. All write below locales/: `output` is the file there that lists the messages.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { timeProcess } from "./measure.js";
import { reset } from "./runs.js";
import { CHECKOUT, corpus, installed, readJson, remove, write } from "./scratch.js";

const SOURCES = "packages/*/src/**/*.{js,jsx,ts,tsx}";
const LANGUAGES = ["de", "pl", "ja"];

export function lngkit({ name = "lng", namespace = "translation", ...options } = {}) {
  const args = [path.join(CHECKOUT, "dist/lng.js"), "extract"];
  return {
    root: corpus(name, { dialect: "lng", ...options }),
    args,
    coldArgs: [...args, "--no-cache"],
    output: `locales/${namespace}.keys.json`,
    count: (text) => Object.keys(JSON.parse(text).messages).length,
  };
}

/** lngkit with every message translated. Each run starts from a copy of the folder `registry`. */
export function translated(options) {
  const project = lngkit({ name: "translated", ...options });
  const locales = path.join(project.root, "locales");
  const registry = `${project.root}.registry`;
  write(path.join(project.root, "lngkit.config.json"), JSON.stringify({ languages: ["en", ...LANGUAGES] }));
  remove(registry);
  reset(project);
  timeProcess(project.args, project.root);
  for (const language of LANGUAGES) translate(locales, language);
  timeProcess(project.args, project.root);
  fs.renameSync(locales, registry);
  return { ...project, registry };
}

/** As `translated`, with the catalog imported from a package of the workspace. */
export const workspace = () => translated({ name: "workspace", namespace: "app", adapt: moveCatalogToPackage });

export function formatjs() {
  const output = "locales/en.json";
  return {
    root: corpus("formatjs", { dialect: "formatjs" }),
    args: [installed(".bin/formatjs"), "extract", SOURCES, "--out-file", output],
    output,
    count: (text) => Object.keys(JSON.parse(text)).length,
  };
}

export function lingui() {
  const root = corpus("lingui", { dialect: "lingui" });
  const settings = {
    sourceLocale: "en",
    locales: ["en"],
    catalogs: [{ path: "locales/{locale}", include: [SOURCES] }],
  };
  write(
    path.join(root, "lingui.config.js"),
    `import { createSwcExtractor } from "${pathToFileURL(installed("@lingui/native-tools/dist/index.js"))}";\n` +
      `export default { ...${JSON.stringify(settings)}, extractors: [createSwcExtractor()] };\n`,
  );
  return {
    root,
    args: [installed(".bin/lingui"), "extract", "--workers", "1"],
    output: "locales/en.po",
    // The first entry is the header.
    count: (text) => text.match(/^msgid /gm).length - 1,
  };
}

export function i18nextCli() {
  const root = corpus("i18next", { dialect: "i18next" });
  const extract = {
    input: [SOURCES],
    output: "locales/{{language}}/{{namespace}}.json",
    keySeparator: false,
    nsSeparator: false,
  };
  write(path.join(root, "i18next.config.js"), `export default ${JSON.stringify({ locales: ["en"], extract })};\n`);
  return {
    root,
    args: [installed(".bin/i18next-cli"), "extract"],
    output: "locales/en/translation.json",
    count: (text) => Object.keys(JSON.parse(text)).filter((key) => !key.endsWith("_other")).length,
  };
}

/** Fills each entry with the source text, marked with the language. */
function translate(locales, language) {
  for (const name of fs.readdirSync(path.join(locales, language))) {
    const source = readJson(path.join(locales, "en", name)).text;
    const file = path.join(locales, language, name);
    const sourceOf = (key) => source[key] ?? source[key.replace(/_[a-z]+$/, "_other")];
    const entries = Object.keys(readJson(file).text).map((key) => [key, `${language}: ${sourceOf(key)}`]);
    write(file, `${JSON.stringify({ text: Object.fromEntries(entries) }, null, 2)}\n`);
  }
}

function moveCatalogToPackage(root) {
  const packages = path.join(root, "packages");
  for (const name of fs.readdirSync(packages, { recursive: true })) {
    const file = path.join(packages, name);
    if (!fs.statSync(file).isFile()) continue;
    write(file, fs.readFileSync(file, "utf8").replace('from "lngkit"', 'from "@corpus/messages"'));
  }
  const manifest = { name: "@corpus/messages", exports: "./src/index.ts", dependencies: { lngkit: "*" } };
  write(path.join(packages, "messages/package.json"), JSON.stringify(manifest));
  write(
    path.join(packages, "messages/src/index.ts"),
    'import { catalog } from "lngkit";\n\nexport const Lng = catalog("app");\n',
  );
}
