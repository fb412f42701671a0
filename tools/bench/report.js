import { execFileSync } from "node:child_process";
import os from "node:os";
import { installed, NODE, readJson } from "./scratch.js";

const HEADER = ["Measure", "lngkit", "Against", "Ratio", "Target", "Result"];
const UNITS = {
  seconds: (value) => `${value.toFixed(value < 1 ? 3 : 2)} s`,
  mebibytes: (value) => `${Math.round(value)} MiB`,
  nanoseconds: (value) => `${Math.round(value).toLocaleString("en")} ns`,
};

export const atMost = (limit) => ({ text: `≤ ${limit}`, holds: (ratio) => ratio <= limit });
export const below = (limit) => ({ text: `< ${limit}`, holds: (ratio) => ratio < limit });

export function row({ title, ours, theirs = "", ratio = "", target = "", met }) {
  return [title, ours, theirs, ratio, target, target && (met ? "met" : "**missed**")];
}

/** A row for the ratio of two results in one unit. Without a target it only informs. */
export function comparison({ title, ours, peer, theirs, unit, target }) {
  const ratio = ours[unit] / theirs[unit];
  return row({
    title,
    ours: UNITS[unit](ours[unit]),
    theirs: `${peer} ${UNITS[unit](theirs[unit])}`,
    ratio: ratio < 1 ? ratio.toPrecision(2) : ratio.toFixed(2),
    target: target?.text,
    met: target?.holds(ratio),
  });
}

/** Laid out as Prettier would, so that it can be pasted into the docs. */
export function table(rows) {
  const widths = HEADER.map((_, column) => Math.max(...[HEADER, ...rows].map((cells) => cells[column].length)));
  return [HEADER, widths.map((width) => "-".repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

export function preamble(rounds) {
  const node = execFileSync(NODE, ["--version"], { encoding: "utf8" }).trim();
  const peers = ["@formatjs/cli", "@formatjs/intl", "@lingui/cli", "i18next-cli"].map(
    (name) => `\`${name}\` ${readJson(installed(`${name}/package.json`)).version}`,
  );
  const machine = `${os.availableParallelism()} cores (${os.cpus()[0].model}), ${os.type()} ${os.arch()}`;
  return `Medians of ${rounds} ${rounds === 1 ? "round" : "rounds"} on ${machine}, Node ${node}.\nPeers: ${peers.join(", ")}.`;
}
