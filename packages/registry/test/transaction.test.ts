import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { acquireLock } from "../src/lock.ts";
import { reconcile } from "../src/reconcile.ts";
import { transact } from "../src/transaction.ts";
import { createProject, keyed, translatedProject } from "./project.ts";

const BEFORE = { A: "Yes", B: "No", Move: "Move", Edit: "Edit", "admin:Own": "Own" };
const AFTER = { A: "No", B: "Yes", "admin:Moved": "Move", Edit: "Edited", "admin:Own": "Own" };
const GERMAN = { A: "Ja", B: "Nein", Edit: "Ändern", Move: "Bewegen" };

const hasJournal = ({ at }: ReturnType<typeof createProject>) => fs.existsSync(at(".lngkit/journal/files"));

afterEach(() => vi.restoreAllMocks());

/** Copies of a project as a kill before each rename and each removal would leave it, and the finished one. */
async function interruptions() {
  const project = await translatedProject(BEFORE, GERMAN);
  const start = project.snapshot();
  const copies: ReturnType<typeof createProject>[] = [];
  for (const method of ["renameSync", "rmSync"] as const) {
    const original = fs[method] as (...args: unknown[]) => void;
    vi.spyOn(fs, method).mockImplementation((...args: unknown[]) => {
      const copy = createProject();
      fs.cpSync(project.config.root, copy.config.root, {
        recursive: true,
        filter: (file) => !path.basename(file).startsWith("lock-"),
      });
      copies.push(copy);
      original(...args);
    });
  }
  await project.extract(AFTER);
  vi.restoreAllMocks();
  expect(copies.length).toBeGreaterThan(10);
  return { start, copies, finished: project.snapshot() };
}

describe("after a write that was cut short at any step", () => {
  test("the next run gives the result of a whole one", async () => {
    const { copies, finished } = await interruptions();
    for (const copy of copies) {
      await copy.extract(AFTER);
      expect(copy.snapshot()).toEqual(finished);
    }
  });

  test("files that were edited since are not overwritten, and what was meant for them is kept", async () => {
    for (const copy of (await interruptions()).copies) {
      copy.write("de/admin.json", { ...copy.read("de/admin.json"), Own: "Eigen" });
      copy.write("de/shop.json", { ...copy.read("de/shop.json"), foreign: "fremd" });
      await copy.extract(AFTER);
      expect(copy.read("de/shop.json")).toEqual({ A: "Nein", B: "Ja", Edit: "", foreign: "fremd" });
      expect(copy.read("de/admin.json")).toEqual({ Own: "Eigen", Moved: "Bewegen" });
    }
  });

  test("a moved translation survives a delivery over its new file", async () => {
    for (const copy of (await interruptions()).copies.filter((copy) => !copy.read("de/admin.json").Moved)) {
      copy.write("de/admin.json", { Own: "Eigen" });
      await copy.extract(AFTER);
      expect(copy.text("de/admin.json") + JSON.stringify(copy.archived("admin"))).toContain("Bewegen");
    }
  });

  test("a reformatted key file lets nothing stale through", async () => {
    for (const copy of (await interruptions()).copies) {
      copy.write("shop.keys.json", JSON.stringify(copy.read("shop.keys.json")));
      await copy.extract(AFTER);
      expect(copy.read("de/shop.json")).toEqual({ A: "Nein", B: "Ja", Edit: "" });
    }
  });

  test("files that version control has put back stay so", async () => {
    const { start, copies } = await interruptions();
    for (const copy of copies.filter(hasJournal)) {
      for (const [file, text] of Object.entries(start)) if (text) copy.write(`../${file}`, text);
      await copy.extract(BEFORE);
      expect(copy.snapshot()).toEqual(start);
    }
  });

  test("a journal that is cut off is refused, and nothing is written from it", async () => {
    const copy = (await interruptions()).copies.find(hasJournal)!;
    const journal = copy.at(".lngkit/journal/files");
    fs.truncateSync(journal, fs.statSync(journal).size - 1);
    const before = copy.snapshot();
    await expect(copy.extract(AFTER)).rejects.toThrow("damaged");
    expect(copy.snapshot()).toEqual(before);
  });

  test("git sees nothing of the journal, and check reports it without writing", async () => {
    const copy = (await interruptions()).copies.find(hasJournal)!;
    const before = copy.snapshot();
    await expect(copy.extract(AFTER, { check: true })).rejects.toThrow("interrupted");
    expect(copy.snapshot()).toEqual(before);
    const git = (...args: string[]) => spawnSync("git", args, { cwd: copy.config.root, encoding: "utf8" }).stdout;
    git("init");
    expect(git("status", "--porcelain", "-uall")).toContain("shop.keys.json");
    expect(git("status", "--porcelain", "-uall")).not.toContain(".lngkit");
  });
});

test("a failing write names the file and undoes the others", async () => {
  const project = await translatedProject(BEFORE, GERMAN);
  const before = project.snapshot();
  const rename = fs.renameSync;
  vi.spyOn(fs, "renameSync").mockImplementation((from, dest) => {
    if (dest !== fs.realpathSync(project.at("de/shop.json"))) return rename(from, dest);
    throw Object.assign(new Error("no space"), { code: "ENOSPC", syscall: "rename", dest });
  });
  await expect(project.extract(AFTER)).rejects.toThrow(/de\/shop.json.*ENOSPC/);
  expect(project.snapshot()).toEqual(before);
});

test("a file that is saved while the plan is made is read again", async () => {
  const project = await translatedProject({ Save: "Save" }, {});
  let saved = false;
  await transact(project.config, new Set(["shop"]), {}, (registry) => {
    if (!saved) project.write("de/shop.json", { Save: "Speichern" });
    saved = true;
    return reconcile(registry, keyed({ Save: "Save", New: "New" }));
  });
  expect(project.read("de/shop.json")).toEqual({ New: "", Save: "Speichern" });
});

test.skipIf(process.platform === "win32")("a linked file is written through, and keeps its permissions", async () => {
  const project = await translatedProject({ A: "a" }, { A: "ä" });
  fs.renameSync(project.at("de/shop.json"), project.at("../german.json"));
  fs.chmodSync(project.at("../german.json"), 0o640);
  fs.symlinkSync("../../german.json", project.at("de/shop.json"));
  await project.extract({ A: "a", B: "b" });
  expect(project.read("../german.json")).toEqual({ A: "ä", B: "" });
  expect(fs.statSync(project.at("../german.json")).mode & 0o777).toBe(0o640);
});

describe("the lock", () => {
  test("makes runs wait their turn, with the result of one", async () => {
    const project = await translatedProject(BEFORE, GERMAN);
    const lock = await acquireLock(project.at(".lngkit"));
    const before = project.snapshot();
    const runs = Promise.all([1, 2, 3].map(() => project.extract(AFTER)));
    await sleep(50);
    expect(project.snapshot()).toEqual(before);
    lock.release();
    expect((await runs).filter(({ changedFiles }) => changedFiles.length > 0)).toHaveLength(1);
    expect(project.read("de/shop.json")).toEqual({ A: "Nein", B: "Ja", Edit: "" });
  });

  test.each(["has ended", "is silent"])("is taken from a holder that %s, who can then write no more", async (state) => {
    const project = createProject();
    const lock = await acquireLock(project.at(".lngkit"));
    const claim = project.at(`.lngkit/${fs.readdirSync(project.at(".lngkit"))[0]}`);
    if (state === "is silent") fs.utimesSync(claim, 0, 0);
    else
      fs.renameSync(claim, claim.replace(`lock-${process.pid}-`, `lock-${spawnSync(process.execPath, ["-v"]).pid}-`));
    // With the clock stopped, no lease can run out.
    vi.spyOn(Date, "now").mockReturnValue(Date.now());
    await project.extract({ Save: "Save" });
    expect(fs.readdirSync(project.at("."))).toEqual(["de", "en", "shop.keys.json"]);
    expect(() => lock.renew()).toThrow();
  });
});
