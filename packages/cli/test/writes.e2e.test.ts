import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { extract } from "@lngkit/commands";
import { createProject, LNG, runNode, type TestProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { editedShop } from "./edited-shop.ts";

/** Runs `lng` with a statement before each call that changes the registry. It sees `step`, `method` and `args`. */
function runWith(project: TestProject, statement: string, command = "extract") {
  const preload = `
    const fs = require("node:fs");
    const changes = {
      mkdirSync: (file) => !fs.existsSync(file),
      rmSync: fs.existsSync,
      rmdirSync: () => true,
      writeFileSync: () => true,
      renameSync: () => true,
    };
    let step = 0;
    let isInside = false;
    for (const [method, isChange] of Object.entries(changes)) {
      const original = fs[method];
      fs[method] = (...args) => {
        const isOurs = typeof args[0] === "number" || String(args[0]).includes("locales");
        if (isInside || !isOurs || !isChange(args[0])) return original(...args);
        isInside = true;
        try {
          step++;
          ${statement};
          return original(...args);
        } finally {
          isInside = false;
        }
      };
    }`;
  const script = createProject({ "preload.cjs": preload }).path("preload.cjs");
  return runNode(["--require", script, LNG, command], project.root);
}

const KILL = 'process.kill(process.pid, "SIGKILL")';
const AT_GERMAN = 'method === "renameSync" && /de.shop\\.json$/.test(args[1])';

function copyOf(project: TestProject) {
  const copy = createProject();
  fs.cpSync(project.root, copy.root, { recursive: true });
  return copy;
}

async function resultOf(project: TestProject, command = "extract") {
  const copy = copyOf(project);
  expect(await copy.run(command)).toMatchObject({ status: 0 });
  return copy.snapshot("locales");
}

test("five runs at once wait their turn, and the result is that of one", async () => {
  const project = await editedShop();
  const finished = await resultOf(project);
  // Each has made its plan, and is about to ask for the lock, before any may go on.
  const gate = createProject().root;
  const meet = `if (step === 1) {
    const gate = ${JSON.stringify(gate)};
    fs.writeFileSync(gate + "/" + process.pid, "");
    const end = Date.now() + 100_000;
    while (fs.readdirSync(gate).length < 5 && Date.now() < end) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  }`;
  const runs = await Promise.all([1, 2, 3, 4, 5].map(() => runWith(project, meet)));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0]);
  expect(runs.filter(({ stdout }) => stdout.includes("Updated"))).toHaveLength(1);
  expect(project.snapshot("locales")).toEqual(finished);
});

test.each(["extract", "accept"])("%s, killed between any two writes, ends as done or not begun", async (command) => {
  const project = await editedShop();
  if (command === "accept") await project.run("extract");
  const outcomes = [await resultOf(project), await resultOf(project, command)];
  let step = 1;
  for (; ; step++) {
    const copy = copyOf(project);
    const { status } = await runWith(copy, `if (step === ${step}) ${KILL}`, command);
    if (status === 0) break;
    expect(status).toBe(process.platform === "win32" ? 1 : "SIGKILL");
    expect(await extract({ cwd: copy.root }), `step ${step}`).toMatchObject({ ok: true, diagnostics: [] });
    expect(outcomes, `step ${step}`).toContainEqual(copy.snapshot("locales"));
    expect(fs.existsSync(copy.path("locales/.lngkit")), `step ${step}`).toBe(false);
  }
  expect(step).toBeGreaterThan(10);
});

test.each([
  ["the journal", 'typeof args[0] === "number"'],
  ["a language file", AT_GERMAN],
])("a full disk at %s exits with 2 and changes nothing", async (_, condition) => {
  const project = await editedShop();
  const before = project.snapshot("locales");
  const fail = 'throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "write" })';
  const { status, stderr } = await runWith(project, `if (${condition}) ${fail}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^\S+ error write-failed\n.*ENOSPC.*\n\n$/);
  expect(project.snapshot("locales")).toEqual(before);
});

test("the lock and journal of a killed run are reported by --check, and cleared by the next run", async () => {
  const project = await editedShop();
  const finished = await resultOf(project);
  await runWith(project, `if (${AT_GERMAN}) ${KILL}`);
  expect(fs.readdirSync(project.path("locales/.lngkit"))).toEqual(["journal", expect.stringMatching(/^lock-/)]);
  expect(await project.run("extract", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("interrupted-write"),
  });
  expect(await project.run("extract")).toMatchObject({ status: 0 });
  expect(project.snapshot("locales")).toEqual(finished);
});

test("another machine's lock holds a run back until it is stale", async () => {
  const project = await editedShop();
  const [before, finished] = [project.snapshot("locales"), await resultOf(project)];
  const claim = project.path("locales/.lngkit/lock-1-a-elsewhere");
  fs.mkdirSync(claim, { recursive: true });
  const run = project.run("extract");
  await sleep(1000);
  const meanwhile = project.snapshot("locales");
  fs.utimesSync(claim, 0, 0);
  expect(await run).toMatchObject({ status: 0 });
  expect(meanwhile).toEqual(before);
  expect(project.snapshot("locales")).toEqual(finished);
});
