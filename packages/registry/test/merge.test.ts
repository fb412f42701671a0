import { execFileSync } from "node:child_process";
import os from "node:os";
import { expect, test } from "vitest";
import { updateRegistry } from "../src/index.ts";
import { keyed, keyOf, translatedProject } from "./project.ts";

const CODE = { A: "a", D: "d", G: "g", K: "k", P: "p", T: "t", Z: "z" };
const GERMAN = { A: "1", D: "2", G: "3", K: "", P: "5", T: "6", Z: "7" };

type Project = Awaited<ReturnType<typeof translatedProject>>;

async function merge(project: Project, ours: () => unknown, theirs: () => unknown, ...flags: string[]) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: "1" };
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
      cwd: project.config.root,
      env,
      stdio: "pipe",
    });
  const commit = () => [git("add", "-A"), git("commit", "-m", "step")];
  git("init", "-b", "main");
  commit();
  git("checkout", "-b", "side");
  await theirs();
  commit();
  git("checkout", "main");
  await ours();
  commit();
  git("merge", "side", "-m", "merge", ...flags);
}

test("branches that add different messages merge into a finished registry", async () => {
  const project = await translatedProject(CODE, GERMAN);
  await merge(
    project,
    () => project.extract({ ...CODE, B: "b" }),
    () => project.extract({ ...CODE, Q: "q" }),
  );
  expect((await project.extract({ ...CODE, B: "b", Q: "q" })).changedFiles).toEqual([]);
});

test("a translation on one branch and a rewording on the other give a warning", async () => {
  const project = await translatedProject(CODE, GERMAN);
  await merge(
    project,
    () => project.extract({ ...CODE, K: "new" }),
    () => project.write("de/shop.json", { ...GERMAN, K: "4" }),
  );
  expect((await project.extract({ ...CODE, K: "new" })).diagnostics).toMatchObject([
    { code: "unconfirmed-translation" },
  ]);
});

test("edits on either side of an archived key merge", async () => {
  const project = await translatedProject(CODE, GERMAN);
  const code = { ...CODE, G: "g2", Z: "z2" };
  await project.extract(code);
  await merge(
    project,
    () => project.extract({ ...code, A: "a2" }),
    () => project.extract({ ...code, P: "p2" }),
  );
  expect((await project.extract({ ...code, A: "a2", P: "p2" })).changedFiles).toEqual([]);
});

test("with git's union merge, so do two branches that each start the archive", async () => {
  const project = await translatedProject(CODE, GERMAN);
  project.write(".gitattributes", "*.archive.json merge=union\n");
  await merge(
    project,
    () => project.extract({ ...CODE, A: "a2" }),
    () => project.extract({ ...CODE, P: "p2" }),
  );
  await project.extract({ ...CODE, A: "a2", P: "p2" });
  expect(project.read("shop.archive.json")).toMatchObject({
    entries: [{ translation: "1" }, { translation: "5" }],
    history: [{ key: "A" }, { key: "P" }],
  });
});

test("two branches that add and translate the same inline text in different files give one translated key", async () => {
  const project = await translatedProject(CODE, GERMAN);
  const key = keyOf("Open");
  const usedIn = (...files) => [...keyed(CODE), { namespace: "shop", key, message: { text: "Open" }, files }];
  const add = (file) => async () => {
    await updateRegistry(project.config, usedIn(file));
    project.write("de/shop.json", project.text("de/shop.json").replace(/("Open-\w+": )""/, '$1"Öffnen"'));
  };
  // The lists of files conflict, and either side will do.
  await merge(project, add("src/a.ts"), add("src/b.ts"), "-Xours");
  expect((await updateRegistry(project.config, usedIn("src/a.ts", "src/b.ts"))).diagnostics).toEqual([]);
  expect(project.read("shop.keys.json").messages[key]).toEqual({ text: "Open", files: ["src/a.ts", "src/b.ts"] });
  expect(Object.values(project.read("de/shop.json").text)).toEqual(["Öffnen"]);
});
