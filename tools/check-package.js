// Installs lngkit as a user would, from the tarball and from a git URL, and uses it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const root = path.resolve(import.meta.dirname, "..");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "lngkit-package-"));

const APP = `import { catalog, manager } from "lngkit";
import { fileProvider } from "lngkit/node";
import { extract } from "lngkit/tools";

const Lng = catalog("app", { Greeting: "Hello, {{name}}!" });

export const { text: t } = Lng;

export function misspelt(): string {
  // @ts-expect-error
  return Lng.Greeting({ nmae: "Ada" });
}

async function main(): Promise<void> {
  await manager.start({ languages: ["en", "de"], language: "de", provider: fileProvider("locales") });
  console.log(Lng.Greeting({ name: "Ada" }), (await extract({ check: true })).ok);
}
await main();
`;

const RUNTIME_APP = `import { catalog, manager } from "@lngkit/runtime";
import { fileProvider, languageMiddleware, withLanguage } from "@lngkit/runtime/node";

const Lng = catalog("app", { Greeting: "Hello, {{name}}!" });
// @ts-expect-error
export const misspelt = () => Lng.Greeting({ nmae: "Ada" });

await manager.start({ languages: ["en", "de"], language: "en", provider: fileProvider("locales") });
console.log(await withLanguage("de", () => Lng.Greeting({ name: "Ada" })));

const request = { headers: { "accept-language": "fr, de;q=0.5" }, emit: () => true };
const response = { headersSent: false, getHeader: () => undefined, setHeader() {}, emit: () => true };
languageMiddleware()(request, response, () => console.log(Lng.Greeting({ name: "Bo" })));
`;

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const runTool = (cwd, name, ...args) => run(cwd, path.join(root, "node_modules/.bin", name), ...args);

function packTarball(folder) {
  const destination = fs.mkdtempSync(path.join(scratch, "tarball-"));
  run(folder, "npm", "pack", "--pack-destination", destination);
  return path.join(destination, fs.readdirSync(destination)[0]);
}

/** A repository of the working tree, so that uncommitted changes are checked too. */
function commitWorkingTree() {
  const repository = path.join(scratch, "repository");
  const filter = (file) => file === root || !["node_modules", "dist", ".git", ".nx"].includes(path.basename(file));
  fs.cpSync(root, repository, { recursive: true, filter });
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  const settings = ["user.name=check", "user.email=check@example.invalid", "commit.gpgsign=false"];
  run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Working tree");
  return `git+${pathToFileURL(repository).href}`;
}

/** A new app with one package installed, and the names of all that came with it. */
function install(source, name) {
  const app = fs.mkdtempSync(path.join(scratch, "app-"));
  const write = (file, text) => fs.writeFileSync(path.join(app, file), text);
  const read = (file) => fs.readFileSync(path.join(app, file), "utf8");
  write("package.json", '{ "type": "module" }');
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  assert.match(read(`node_modules/${name}/dist/THIRD-PARTY-NOTICES.txt`), /== negotiator [^]*Permission is hereby/);
  const folders = Object.keys(JSON.parse(read("node_modules/.package-lock.json")).packages);
  return { app, write, installed: folders.map((folder) => folder.split("node_modules/").at(-1)) };
}

function compileAndRun(app) {
  runTool(
    app,
    "tsc",
    "app.ts",
    "--strict",
    "--declaration",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--outDir",
    "dist",
  );
  return run(app, process.execPath, "dist/app.js");
}

function installAndUseRuntime(tarball) {
  const { app, write, installed } = install(tarball, "@lngkit/runtime");
  assert.deepEqual(installed.sort(), ["@lngkit/runtime", "i18next"]);
  write("app.ts", RUNTIME_APP);
  fs.mkdirSync(path.join(app, "locales/de"), { recursive: true });
  write("locales/de/app.json", '{ "Greeting": "Hallo, {{name}}!" }');
  assert.equal(compileAndRun(app), "Hallo, Ada!\nHallo, Bo!\n");
}

function installAndUse(source) {
  const { app, write, installed } = install(source, "lngkit");
  assert(fs.existsSync(path.join(app, "node_modules/lngkit/schema.json")), "The config's schema is not shipped.");
  for (const name of ["react", "react-dom", "vite", "nx", "better-sqlite3"]) {
    assert(!installed.includes(name), `${name} is installed for a user who did not ask for it.`);
  }
  for (const file of ["executors.json", "schemas/scan.json", "schemas/extract.json"]) {
    assert(fs.existsSync(path.join(app, "node_modules/lngkit/packages/nx", file)), `${file} is not shipped.`);
  }

  write("app.ts", APP);
  write("lngkit.config.json", '{ "languages": ["en", "de"], /* loads the lenient parser */ }');
  run(app, path.join(app, "node_modules/.bin/lng"), "extract");
  write("locales/de/app.json", '{ "Greeting": "Hallo, {{name}}!" }');
  assert.equal(compileAndRun(app), "Hallo, Ada! true\n");
}

function check(name, action) {
  try {
    action();
    console.log(`ok: ${name}`);
  } catch (error) {
    console.error(`failed: ${name}\n${error.message}\n${error.stdout ?? ""}`);
    process.exitCode = 1;
  }
}

try {
  const tarball = packTarball(root);
  check("publint", () => runTool(root, "publint", "run", tarball, "--strict"));
  check("attw", () => runTool(root, "attw", tarball, "--profile", "esm-only"));
  check("install from the tarball", () => installAndUse(tarball));
  check("install from a git URL", () => installAndUse(commitWorkingTree()));

  const runtime = path.join(root, "packages/runtime");
  const manifest = () => fs.readFileSync(path.join(runtime, "package.json"), "utf8");
  const before = manifest();
  const runtimeTarball = packTarball(runtime);
  check("packing the runtime leaves the workspace on its sources", () => assert.equal(manifest(), before));
  check("publint, runtime", () => runTool(root, "publint", "run", runtimeTarball, "--strict"));
  check("attw, runtime", () => runTool(root, "attw", runtimeTarball, "--profile", "esm-only"));
  check("install the runtime alone", () => installAndUseRuntime(runtimeTarball));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
