// Measures lngkit against its peers and prints a Markdown table. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { extractionRows } from "./extraction.js";
import { preamble, table } from "./report.js";
import { runtimeRows } from "./runtime.js";
import { CHECKOUT, installPeers, requireCorpusScript } from "./scratch.js";
import { sizeRows } from "./size.js";
import { watchRows } from "./watch.js";

const PARTS = ["cold", "edit", "watch", "scale", "runtime", "size"];
const USAGE = `Usage: npm run bench -- [--rounds N] [--only ${PARTS.join(",")}]`;

function readOptions() {
  const { values } = parseArgs({
    options: { rounds: { type: "string", default: "5" }, only: { type: "string", default: PARTS.join() } },
  });
  const parts = values.only.split(",");
  if (!/^[1-9]\d*$/.test(values.rounds) || !parts.every((part) => PARTS.includes(part))) throw new Error(USAGE);
  return { rounds: Number(values.rounds), wants: (...names) => names.some((name) => parts.includes(name)) };
}

try {
  const { rounds, wants } = readOptions();
  if (wants("cold", "edit", "watch", "scale")) requireCorpusScript();
  installPeers();
  // The build reports on stderr, since stdout is for the table.
  execFileSync(process.execPath, ["tools/set-up.js", "--build"], { cwd: CHECKOUT, stdio: ["ignore", 2, 2] });
  const rows = [
    ...(await extractionRows(rounds, wants)),
    ...(wants("watch") ? await watchRows(rounds) : []),
    ...(wants("runtime") ? await runtimeRows(rounds) : []),
    ...(wants("size") ? await sizeRows() : []),
  ];
  console.log(`${preamble(rounds)}\n\n${table(rows)}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
