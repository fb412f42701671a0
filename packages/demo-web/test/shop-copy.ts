import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, type TestProject } from "@lngkit/test-kit";
import { onTestFinished } from "vitest";

const DEMOS = fs.readdirSync(path.join(CHECKOUT, "packages")).filter((name) => name.startsWith("demo-"));

/** The demo in a temporary folder, so that a test may edit it and the checkout stays as it is. */
export function copyShop(): TestProject {
  const project = createProject({ "package.json": { private: true, type: "module", workspaces: ["packages/*"] } });
  const filter = (file: string) => !["node_modules", "dist", "test"].includes(path.basename(file));
  for (const file of ["lngkit.config.json", "locales", ...DEMOS.map((name) => `packages/${name}`)]) {
    fs.cpSync(path.join(CHECKOUT, file), project.path(file), { recursive: true, filter });
  }
  const link = (name: string, target: string) =>
    fs.symlinkSync(target, project.path(`node_modules/${name}`), "junction");
  project.install();
  fs.mkdirSync(project.path("node_modules/@lngkit"));
  for (const name of DEMOS) link(`@lngkit/${name}`, project.path(`packages/${name}`));
  for (const name of ["react", "react-dom", "vite", "@vitejs"]) link(name, path.join(CHECKOUT, "node_modules", name));
  return project;
}

/** Runs what `npm run demo:web` runs, on a copy and on free ports. */
export async function startShop() {
  const project = copyShop();
  const child = spawn(process.execPath, ["packages/demo-web/start.js", "--port", "0"], { cwd: project.root });
  const ended = once(child, "exit");
  const stop = (signal: NodeJS.Signals) => (child.kill(signal), ended);
  onTestFinished(async () => void (await stop("SIGKILL")));

  let output = "";
  child.stderr.on("data", (text) => (output += text));
  const [, url, api] = await new Promise<string[]>((resolve, reject) => {
    child.stdout.on("data", (text) => {
      const addresses = /Shop: (\S+)\nAPI: +(\S+)\n/.exec((output += text));
      if (addresses) resolve(addresses);
    });
    child.on("close", () => reject(new Error(`The demo ended before it gave its address:\n${output}`)));
  });
  return { project, url, api, stop };
}
