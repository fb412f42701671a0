import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ENV, interleave } from "./measure.js";
import { formatjs, lngkit } from "./projects.js";
import { atMost, comparison } from "./report.js";
import { checkOutput, edit, editedRun, reset } from "./runs.js";
import { NODE } from "./scratch.js";

const PATIENCE_MS = 60_000;
// Lets the watcher finish one run, so that it is timed with neither the next save nor the peer.
const PAUSE_MS = 500;

export async function watchRows(rounds) {
  const [project, peer] = [lngkit(), formatjs()];
  reset(project);
  const options = { cwd: project.root, env: ENV, stdio: "ignore" };
  const watcher = spawn(NODE, [...project.args, "--watch"], options);
  try {
    await untilWritten(project, watcher, '"messages"');
    await sleep(PAUSE_MS);
    const subjects = { ours: () => timeSave(project, watcher), theirs: () => editedRun(peer) };
    const results = await interleave("Watch", rounds, subjects);
    const title = "Watch, from save to key file";
    return [comparison({ title, peer: "FormatJS", unit: "seconds", target: atMost(0.25), ...results })];
  } finally {
    watcher.kill();
  }
}

async function timeSave(project, watcher) {
  const start = performance.now();
  const text = edit(project);
  await untilWritten(project, watcher, text);
  const seconds = (performance.now() - start) / 1000;
  await sleep(PAUSE_MS);
  checkOutput(project, text);
  return { seconds };
}

/** Reads the key file only when it has changed, to leave the cores to the watcher. */
async function untilWritten({ root, output }, watcher, text) {
  const file = path.join(root, output);
  const deadline = performance.now() + PATIENCE_MS;
  for (let seen; performance.now() < deadline; await sleep(1)) {
    if (watcher.exitCode !== null) throw new Error(`lng extract --watch exited with ${watcher.exitCode} in ${root}.`);
    const changed = fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs;
    if (changed && changed !== seen && fs.readFileSync(file).includes(text)) return;
    seen = changed;
  }
  throw new Error(`lng extract --watch did not write ${text} to ${file} within a minute.`);
}
