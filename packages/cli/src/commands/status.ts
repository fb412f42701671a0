import { status, type StatusOptions, type StatusResult } from "@lngkit/commands/status";
import { grouped } from "../counted.ts";
import type { Outcome } from "../outcome.ts";

type Tally = Omit<StatusResult["languages"][number], "language" | "namespaces">;

const BAR_WIDTH = 20;

export async function runStatus(options: StatusOptions): Promise<Outcome> {
  const result = await status(options);
  const page = result.html ? ["", `Wrote ${result.html}.`] : [];
  return { result, summary: result.ok ? [...table(result), ...page] : [] };
}

function table({ languages }: StatusResult): string[] {
  if (languages.length === 0) {
    return ['Nothing is being translated. List the languages in lngkit.config.json, as in { "languages": ["de"] }.'];
  }
  const rows = languages.flatMap((one): [string, Tally][] => [
    [one.language, one],
    ...one.namespaces.map((part): [string, Tally] => [`  ${part.namespace}`, part]),
  ]);
  const labelWidth = Math.max(...rows.map(([label]) => label.length));
  const shareWidth = Math.max(...rows.map(([, tally]) => shareOf(tally).length));
  return rows.map(([label, tally]) => {
    const percent = `${tally.percent}%`.padStart(4);
    const cells = [label.padEnd(labelWidth), bar(tally), percent, shareOf(tally).padStart(shareWidth), openOf(tally)];
    return cells.join("  ").trimEnd();
  });
}

function bar({ percent }: Tally): string {
  return "█".repeat(Math.floor((percent * BAR_WIDTH) / 100)).padEnd(BAR_WIDTH, "░");
}

function shareOf({ translated, total }: Tally): string {
  return `${grouped(translated)}/${grouped(total)}`;
}

function openOf({ missing, suggested, unconfirmed }: Tally): string {
  return Object.entries({ missing, suggested, unconfirmed })
    .flatMap(([state, count]) => (count > 0 ? `${grouped(count)} ${state}` : []))
    .join(", ");
}
