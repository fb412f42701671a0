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

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const runTool = (cwd, name, ...args) => run(cwd, path.join(root, "node_modules/.bin", name), ...args);

function packTarball() {
  run(root, "npm", "pack", "--pack-destination", scratch);
  return path.join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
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

function installAndUse(source) {
  const app = fs.mkdtempSync(path.join(scratch, "app-"));
  const write = (file, text) => fs.writeFileSync(path.join(app, file), text);
  write("package.json", '{ "type": "module" }');
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  assert(fs.existsSync(path.join(app, "node_modules/lngkit/schema.json")), "The config's schema is not shipped.");
  assert(!fs.existsSync(path.join(app, "node_modules/nx")), "Nx is installed for a user who did not ask for it.");
  for (const file of ["executors.json", "schemas/scan.json", "schemas/extract.json"]) {
    assert(fs.existsSync(path.join(app, "node_modules/lngkit/packages/nx", file)), `${file} is not shipped.`);
  }

  write("app.ts", APP);
  write("lngkit.config.json", '{ "languages": ["en", "de"], /* loads the lenient parser */ }');
  run(app, path.join(app, "node_modules/.bin/lng"), "extract");
  write("locales/de/app.json", '{ "Greeting": "Hallo, {{name}}!" }');
  runTool(app, "tsc", "app.ts", "--strict", "--module", "nodenext", "--target", "es2022", "--outDir", "dist");
  assert.equal(run(app, process.execPath, "dist/app.js"), "Hallo, Ada! true\n");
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
  const tarball = packTarball();
  check("publint", () => runTool(root, "publint", "run", tarball, "--strict"));
  check("attw", () => runTool(root, "attw", tarball, "--profile", "esm-only"));
  check("install from the tarball", () => installAndUse(tarball));
  check("install from a git URL", () => installAndUse(commitWorkingTree()));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
