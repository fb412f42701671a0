import { plugins, type SnapInInfo } from "@lngkit/commands/plugins";
import type { Outcome } from "../outcome.ts";

export function runPlugins(options: { cwd?: string }): Outcome {
  const result = plugins(options);
  const hasNone = result.ok && result.plugins.length === 0;
  const summary = hasNone
    ? ['No snap-ins. Name them under "plugins" in lngkit.config.json.']
    : result.plugins.flatMap((snapIn) => ["", ...describe(snapIn)]).slice(1);
  return { result, summary };
}

function describe({ name, version, title, company, url, provides }: SnapInInfo): string[] {
  const facts = Object.entries({ company, url, provides: provides.join(", ") });
  return [
    `${title} (${version ? `${name} ${version}` : name})`,
    ...facts.flatMap(([label, value]) => (value ? `  ${label.padEnd(10)}${value}` : [])),
  ];
}
