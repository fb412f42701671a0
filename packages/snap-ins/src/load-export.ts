import { DiagnosticError } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { breachOf, type Contracts, type Kind } from "./contracts.ts";
import { causeOf, snapInFault, type ListedSnapIn } from "./snap-in.ts";

type Module = Partial<Record<Kind, unknown>> & { default?: Module };

/** Runs a snap-in's module, and gives the export of one kind once it is seen to meet its contract. */
export async function loadExport<K extends Kind>(config: Config, snapIn: ListedSnapIn, kind: K): Promise<Contracts[K]> {
  let problem: string;
  try {
    const module = (await snapIn.import()) as Module;
    // Node finds the names that CommonJS exports only where they are written plainly.
    const exported = module[kind] ?? module.default?.[kind];
    const breach = breachOf(kind, exported);
    if (!breach) return exported as Contracts[K];
    problem = `does not meet the ${kind} contract: ${breach}.`;
  } catch (error) {
    problem = `failed to load: ${causeOf(error)}`;
  }
  const message = `The snap-in "${snapIn.info.name}" ${problem}`;
  throw new DiagnosticError(snapInFault(config, ["plugins", snapIn.index], message));
}
