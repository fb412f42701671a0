// Lets `npm start` and `npm test` work on a fresh clone: installs what the lockfile names, if any of it is missing.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import freshBuild from "./fresh-build.js";

function packagesIn(lockfile) {
  return fs.existsSync(lockfile) ? JSON.parse(fs.readFileSync(lockfile, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const isMissing = ([name, { version, optional, devOptional }]) =>
  name.includes("node_modules/") &&
  !optional &&
  !devOptional &&
  (!installed[name] || installed[name].version !== version);

if (Object.entries(packagesIn("package-lock.json")).some(isMissing)) {
  console.log("Installing dependencies...");
  const command = "npm ci --include=dev --prefer-offline --no-audit --no-fund";
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
if (process.argv.includes("--build")) freshBuild();
