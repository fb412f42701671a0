import type { Flaw } from "./flaws.ts";
import { formatOf, hasNamesakeIn, type Mark } from "./marks.ts";

/** i18next's own. An app's further formatters are known by their use in the text. */
const FORMATTERS = ["number", "currency", "datetime", "relativetime", "list"];

/** What is wrong with the format of a translation's placeholder. Where the text has none, a translator may choose one. */
export function formatFlaw(mark: Mark, known: Mark[]): Flaw | undefined {
  const namesakes = known.filter(hasNamesakeIn([mark]));
  if (namesakes.some((other) => formatOf(other) === formatOf(mark))) return undefined;
  const [original] = namesakes;
  const names = [...FORMATTERS, ...known.flatMap(formattersOf)];
  if (formattersOf(mark).some((name) => !names.includes(name))) {
    const fix = `Write ${original?.raw ?? `{{${mark.name}}}`}, or use one of: ${FORMATTERS.join(", ")}.`;
    return { level: "error", code: "unknown-format", cause: `has ${mark.raw}, whose format is unknown`, fix };
  }
  if (!original || namesakes.some((other) => formatOf(other) === "")) return undefined;
  const cause = `has ${mark.raw} where the text has ${original.raw}`;
  // Another style of date is a matter of taste, but another currency is another price.
  return currencyOf(mark) === currencyOf(original)
    ? { level: "warning", code: "changed-format", cause, fix: `Unless that is meant, write ${original.raw}.` }
    : { level: "error", code: "changed-format", cause, fix: `Write ${original.raw}, so that the currency stays.` };
}

function formattersOf(mark: Mark): string[] {
  const withoutOptions = formatOf(mark).replace(/\([^()]*\)/g, "");
  return withoutOptions.toLowerCase().split(",").filter(Boolean);
}

function currencyOf(mark: Mark): string | undefined {
  return /currency[(:]['"]?([a-z]{3})\b/i.exec(formatOf(mark))?.[1]?.toUpperCase();
}
