import { execFileSync } from "node:child_process";
import path from "node:path";
import { ENV, interleave } from "./measure.js";
import { atMost, below, comparison } from "./report.js";
import { NODE } from "./scratch.js";

const KINDS = { plain: "Plain", value: "One value", plural: "Plural" };
const OURS = ["catalog", "inline"];
const TARGETS = { Lingui: below(1), FormatJS: below(1), "i18next.t": atMost(1 / 25) };

export async function runtimeRows(rounds) {
  const cases = Object.keys(KINDS).flatMap((kind) => [...OURS, ...Object.keys(TARGETS)].map((name) => [name, kind]));
  const subjects = Object.fromEntries(cases.map((args) => [args.join(), () => timeReads(args)]));
  const results = await interleave("Runtime", rounds, subjects);
  return Object.entries(KINDS).flatMap(([kind, title]) =>
    OURS.flatMap((style) =>
      Object.entries(TARGETS).map(([peer, target]) => {
        const [ours, theirs] = [style, peer].map((name) => results[[name, kind].join()]);
        return comparison({ title: `${title}, ${style}`, peer, unit: "nanoseconds", target, ours, theirs });
      }),
    ),
  );
}

function timeReads(args) {
  const options = { env: { ...ENV, NODE_ENV: "production" }, encoding: "utf8" };
  return JSON.parse(execFileSync(NODE, [path.join(import.meta.dirname, "time-reads.js"), ...args], options));
}
