import { interleave } from "./measure.js";
import { formatjs, i18nextCli, lingui, lngkit, translated, workspace } from "./projects.js";
import { atMost, below, comparison } from "./report.js";
import { coldRun, editedRun } from "./runs.js";

const PROJECTS = {
  lngkit,
  "lngkit ×10": () => lngkit({ copies: 10 }),
  translated,
  workspace,
  FormatJS: formatjs,
  Lingui: lingui,
  "i18next-cli": i18nextCli,
};

/** The part that a row belongs to, its title, our project, the one it is held against, the unit and the target. */
const ROWS = [
  ["cold", "Cold", "lngkit", "Lingui", "seconds", atMost(0.6)],
  ["cold", "Cold", "lngkit", "i18next-cli", "seconds", atMost(0.2)],
  ["cold", "Cold", "lngkit", "FormatJS", "seconds"],
  ["cold", "Cold, peak memory", "lngkit", "Lingui", "mebibytes", below(1)],
  ["cold", "Cold, peak memory", "lngkit", "i18next-cli", "mebibytes"],
  ["cold", "Cold, peak memory", "lngkit", "FormatJS", "mebibytes"],
  ["cold", "Cold, 3 languages", "translated", "FormatJS", "seconds"],
  ["cold", "Cold, 3 languages, workspace catalog", "workspace", "FormatJS", "seconds"],
  ["edit", "One edit", "lngkit", "FormatJS", "seconds", atMost(0.7)],
  ["edit", "One edit, 3 languages", "translated", "FormatJS", "seconds"],
  ["edit", "One edit, 3 languages, workspace catalog", "workspace", "FormatJS", "seconds"],
  ["scale", "Cold, 10 copies", "lngkit ×10", "lngkit", "seconds", atMost(10)],
  ["scale", "Cold, 10 copies, peak memory", "lngkit ×10", "lngkit", "mebibytes", atMost(4)],
];

/** Measures the runs that the wanted rows need, each once a round. */
export async function extractionRows(rounds, wants) {
  const rows = ROWS.filter(([part]) => wants(part));
  if (rows.length === 0) return [];
  const runOf = (part) => (part === "edit" ? editedRun : coldRun);
  const idOf = (part, name) => `${runOf(part).name} ${name}`;

  const projects = {};
  const subjects = {};
  for (const [part, , ours, theirs] of rows) {
    for (const name of [ours, theirs]) {
      const project = (projects[name] ??= PROJECTS[name]());
      subjects[idOf(part, name)] = () => runOf(part)(project);
    }
  }
  const results = await interleave("Extraction", rounds, subjects);
  return rows.map(([part, title, ours, peer, unit, target]) =>
    comparison({ title, peer, unit, target, ours: results[idOf(part, ours)], theirs: results[idOf(part, peer)] }),
  );
}
