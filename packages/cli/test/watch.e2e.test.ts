import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import readline from "node:readline";
import type { ExtractResult } from "@lngkit/commands";
import { createProject, LNG, runNode, type TestProject } from "@lngkit/test-kit";
import { expect, onTestFinished, test, vi } from "vitest";

const catalog = (tree: object) =>
  `import { catalog } from "lngkit";\nexport const Lng = catalog("shop", ${JSON.stringify(tree)});`;
const shop = () =>
  createProject({ "lngkit.config.json": { languages: ["de"] }, "src/lng.ts": catalog({ Save: "Save" }) });
const until = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

async function watching(project: TestProject, preload = "") {
  project.write("node_modules/preload.cjs", `const fs = require("node:fs");\n${preload}`);
  const args = ["--require", project.path("node_modules/preload.cjs"), LNG, "extract", "--watch", "--json"];
  const child = spawn(process.execPath, args, { cwd: project.root });
  const exit = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exit;
  });
  const results: ExtractResult[] = [];
  readline.createInterface(child.stdout).on("line", (line) => results.push(JSON.parse(line) as ExtractResult));
  await until(() => expect(results).not.toEqual([]));
  return {
    results,
    stop: (signal: NodeJS.Signals) => (child.kill(signal), exit),
    holds: (content: object, language = "en") =>
      until(() => expect(project.read(`locales/${language}/shop.json`)).toEqual(content)),
    reports: (...codes: string[]) =>
      until(() => expect(results.at(-1)?.diagnostics.map(({ code }) => code)).toEqual(codes)),
  };
}

test("it follows files and folders that are added, moved, replaced and deleted", async () => {
  const project = shop();
  const { holds } = await watching(project);
  project.write("src/a/b/more.ts", catalog({ More: "More" }));
  await holds({ More: "More", Save: "Save" });

  fs.renameSync(project.path("src/a"), project.path("moved"));
  project.write("src/a/b/other.ts", catalog({ Other: "Other" }));
  await holds({ More: "More", Other: "Other", Save: "Save" });
  project.edit("src/a/b/other.ts", ':"Other"', ':"Else"');
  await holds({ More: "More", Other: "Else", Save: "Save" });
  project.edit("moved/b/more.ts", ':"More"', ':"Most"');
  await holds({ More: "Most", Other: "Else", Save: "Save" });

  fs.rmSync(project.path("moved"), { recursive: true });
  fs.rmSync(project.path("src/a/b/other.ts"));
  await holds({ Save: "Save" });
});

test("saves by renaming are followed, and neither its own writes nor a log are reported", async () => {
  const project = shop();
  const { holds, results, stop } = await watching(project);
  // The cache is saved once the watcher is idle.
  const cache = () => project.snapshot("node_modules/.cache");
  await until(() => expect(cache()).not.toEqual({}));
  for (const Save of ["One", "Two"]) {
    project.write("src/lng.ts.tmp", catalog({ Save }));
    fs.renameSync(project.path("src/lng.ts.tmp"), project.path("src/lng.ts"));
    await holds({ Save });
  }
  project.write("log.json", []);
  await until(() => expect(Object.values(cache()).join()).toContain('"Two"'));
  await stop("SIGTERM");
  expect(results.map(({ counts }) => counts.edited)).toEqual([0, 1, 1]);
});

test("it follows the config, a tsconfig and the locale files", async () => {
  const project = shop();
  const paths = (file: string) => ({ compilerOptions: { paths: { "@name": [file] } } });
  project.write("tsconfig.json", paths("./src/a.ts"));
  for (const name of ["a", "b"]) project.write(`src/${name}.ts`, `export const NAME = "${name}";`);
  project.write("src/lng.ts", `import { NAME } from "@name";\n${catalog({ Save: 0 }).replace("0", "NAME")}`);
  const { holds } = await watching(project);
  await holds({ Save: "a" });
  project.write("tsconfig.json", paths("./src/b.ts"));
  await holds({ Save: "b" });
  project.write("lngkit.config.json", { languages: ["de", "pl"] });
  await holds({ Save: "" }, "pl");
  fs.rmSync(project.path("locales/pl/shop.json"));
  await holds({ Save: "" }, "pl");
  project.write("locales/en/shop.json", { Save: "By hand" });
  await holds({ Save: "b" });
});

test.each([
  ["src/more.ts", `${catalog({})} (`, "", "parse-error"],
  ["lngkit.config.json", "{ languages", "{}", "invalid-file"],
  ["locales/de/shop.json", '{ "Save', "{}", "invalid-file"],
])("nothing is written while %s is broken", async (file, broken, mended, code) => {
  const project = shop();
  const { holds, reports, results } = await watching(project);
  project.write(file, broken);
  await reports(code);
  const before = project.snapshot("locales");
  const runs = results.length;
  project.write("src/lng.ts", catalog({ Save: "Keep" }));
  await until(() => expect(results.length).toBeGreaterThan(runs));
  expect(project.snapshot("locales")).toEqual(before);
  project.write(file, mended);
  await holds({ Save: "Keep" });
});

test("it recovers from a start at which the sources could not be listed", async () => {
  const project = createProject({ "lngkit.config.json": { include: ["src/**"] }, "src/deep/readme.md": "" });
  const { holds, reports } = await watching(project);
  await reports("invalid-file");
  project.write("src/deep/lng.ts", catalog({ Save: "Save" }));
  await holds({ Save: "Save" });
});

test("a change just before a folder is watched, and one during a run, are not missed", async () => {
  const project = shop();
  const save = (Save: string) => `fs.writeFileSync("src/lng.ts", ${JSON.stringify(catalog({ Save }))})`;
  const { holds } = await watching(
    project,
    `const { watch, renameSync } = fs;
    fs.watch = (folder, ...rest) => {
      if (folder.endsWith("src")) ${save("Unwatched")};
      return watch(folder, ...rest);
    };
    fs.renameSync = (from, to) => {
      if (to.endsWith("keys.json") && fs.readFileSync(from, "utf8").includes("Unwatched")) ${save("Meanwhile")};
      renameSync(from, to);
    };`,
  );
  await holds({ Save: "Meanwhile" });
});

test("a write that fails and is undone does not set off further runs", async () => {
  const project = shop();
  await project.run("extract");
  project.write("src/lng.ts", catalog({ Save: "Keep" }));
  fs.rmSync(project.path("node_modules"), { recursive: true });
  const { reports } = await watching(
    project,
    `const { renameSync } = fs;
    fs.renameSync = (from, to) => {
      if (to.endsWith("shop.json")) throw Object.assign(new Error(), { code: "EACCES", syscall: "rename" });
      renameSync(from, to);
    };`,
  );
  await reports("write-failed");
  await until(() => expect(project.snapshot("node_modules/.cache")).not.toEqual({}));
});

test.each(["SIGINT", "SIGTERM"] as const)("%s ends it cleanly, with the cache saved", async (signal) => {
  const project = shop();
  const { stop } = await watching(project);
  expect(await stop(signal)).toEqual([0, null]);
  expect(fs.existsSync(project.path("locales/.lngkit"))).toBe(false);
  expect(project.snapshot("node_modules/.cache")).not.toEqual({});
});

test("the system's limit of watchers is explained", async () => {
  const project = shop();
  project.write(
    "full.cjs",
    'require("node:fs").watch = () => { throw Object.assign(new Error(), { code: "ENOSPC" }); };',
  );
  const { status, stderr } = await runNode(["--require", "./full.cjs", LNG, "extract", "--watch"], project.root);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^lng: error: .*max_user_watches.*\n$/);
});

test.each([
  ["--from", "scan.json"],
  ["--cwd", "absent"],
])("--watch refuses %s %s", async (...args) => {
  const { status, stdout } = await shop().run("extract", "--watch", "--json", ...args);
  expect(status).toBe(2);
  expect(stdout).toMatch(/^\{"ok":false.*\}\n$/);
});
