import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { NODE, SCRATCH } from "./scratch.js";

const TIME = "/usr/bin/time";
const USAGE_FILE = path.join(SCRATCH, "usage.txt");
const GNU = { flags: ["-f", "%M"], peak: /^(\d+)$/m, perMebibyte: 2 ** 10 };
const BSD = { flags: ["-l"], peak: /(\d+)\s+maximum resident/, perMebibyte: 2 ** 20 };

/** A tool that starts `node` by name gets the same one. */
export const ENV = { ...process.env, PATH: `${path.dirname(NODE)}${path.delimiter}${process.env.PATH}` };

/** Runs a whole Node process. Gives its wall time, and the peak memory of the largest process in its tree. */
export function timeProcess(args, cwd) {
  if (!fs.existsSync(TIME)) throw new Error(`The benchmark needs ${TIME} (Debian's package "time").`);
  const { flags, peak, perMebibyte } = process.platform === "darwin" ? BSD : GNU;
  const options = { cwd, env: ENV, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], maxBuffer: Infinity };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(TIME, [...flags, "-o", USAGE_FILE, NODE, ...args], options);
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(" ")} failed in ${cwd}:\n${(stdout + stderr).slice(-2000)}`);
  return { seconds, mebibytes: Number(peak.exec(fs.readFileSync(USAGE_FILE, "utf8"))[1]) / perMebibyte };
}

/** Takes one sample of each subject a round, so that a busy moment hits all alike. Gives each one's medians. */
export async function interleave(title, rounds, subjects) {
  const entries = Object.entries(subjects).map(([name, sample]) => ({ name, sample, samples: [] }));
  for (let round = 1; round <= rounds; round++) {
    console.error(`${title}: round ${round} of ${rounds}`);
    for (const { sample, samples } of round % 2 ? entries : entries.toReversed()) samples.push(await sample());
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, medians(samples)]));
}

function medians(samples) {
  return Object.fromEntries(Object.keys(samples[0]).map((unit) => [unit, median(samples.map((one) => one[unit]))]));
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
