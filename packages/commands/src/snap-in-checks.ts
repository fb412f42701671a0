import { canonicalMessage, type Check } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import type { Finding, Rule } from "@lngkit/registry";

/** The project's check snap-ins, as one rule. A project without plugins does not even load the loader. */
export async function snapInChecksOf(config: Config): Promise<Rule | undefined> {
  if (config.plugins.length === 0) return undefined;
  const checks = await (await import("./snap-ins.ts")).loadSnapIns(config, "check");
  const rules = checks.map(({ name, value }) => ruleOf(name, value));
  return rules.length > 0 ? (translation) => rules.flatMap((rule) => rule(translation)) : undefined;
}

/** A snap-in that fails is named once, at the translation that it failed on, and is not asked again. */
function ruleOf(name: string, check: Check): Rule {
  let failure: { at: string; finding: Finding } | undefined;
  return (translation) => {
    const { namespace, key, language, form } = translation;
    const at = `${language} ${namespace}:${key} ${form}`;
    // The registry is judged afresh if a file changes meanwhile, and the failure must be in that result too.
    if (failure) return failure.at === at ? [failure.finding] : [];
    try {
      const message = verdictOf(check.run({ ...translation, message: canonicalMessage(translation.message) }));
      return message ? [{ level: check.level ?? "error", code: check.code, message }] : [];
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      const message = `The snap-in "${name}" failed on "${key}", and checked no further: ${cause}`;
      failure = { at, finding: { level: "error", code: "invalid-snap-in", message } };
      return [failure.finding];
    }
  };
}

function verdictOf(answer: unknown): string | undefined {
  if (!answer) return undefined;
  if (typeof answer === "string") return answer;
  // Left alone, a rejection would end the process.
  if (answer instanceof Promise) answer.catch(() => {});
  throw new Error("run() must give a string or nothing, and cannot be async.");
}
