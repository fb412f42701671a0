import { check, type CheckOptions } from "@lngkit/commands/check";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";

export async function runCheck(options: CheckOptions): Promise<Outcome> {
  const result = await check(options);
  const { diagnostics, translationCount, languages } = result;
  const found = (["error", "warning"] as const).flatMap((level) => {
    const count = diagnostics.filter((diagnostic) => diagnostic.level === level).length;
    return count > 0 ? counted(count, level) : [];
  });
  const checked = `Checked ${counted(translationCount, "translation")} in ${counted(languages.length, "language")}`;
  return { result, summary: [`${checked}: ${found.join(", ") || "no problems"}.`] };
}
