import { DiagnosticError, type Diagnostic, type ProjectFolders, type TranslationSource } from "@lngkit/core";
import { closestName, type Config } from "@lngkit/project";
import { findSnapIns } from "./find-snap-ins.ts";
import { loadExport } from "./load-export.ts";
import { causeOf, snapInFault, type ListedSnapIn } from "./snap-in.ts";

/** Makes the provider of the snap-in that the config names. No other is run, or need be installed. */
export async function loadProvider(config: Config, folders: ProjectFolders): Promise<TranslationSource> {
  const { name, options } = config.provider;
  const factory = await loadExport(config, chosenSnapIn(config), "provider");
  let problem = "does not meet the provider contract: what it makes must have a function load(language, namespace).";
  try {
    const made = await factory(options, folders);
    if (isSource(made)) return made;
  } catch (error) {
    problem = `failed to start: ${causeOf(error)}`;
  }
  throw refusal(config, `The snap-in "${name}" ${problem}`);
}

function chosenSnapIn(config: Config): ListedSnapIn {
  const { name } = config.provider;
  const { snapIns, diagnostics } = findSnapIns(config, []);
  const chosen = snapIns.find(({ info }) => info.name === name);
  if (chosen?.info.provides.includes("provider")) return chosen;
  if (chosen) throw refusal(config, `The snap-in "${name}" has no provider, only: ${chosen.info.provides.join(", ")}.`);
  const providers = snapIns.filter(({ info }) => info.provides.includes("provider")).map(({ info }) => info.name);
  const meant = closestName(name, ["files", "http", ...providers]);
  const fix = meant ? `Did you mean "${meant}"?` : 'Add its package to "plugins".';
  throw refusal(config, `There is no provider "${name}". ${fix}`, diagnostics);
}

function isSource(made: unknown): boolean {
  const { load, read } = (made ?? {}) as Record<string, unknown>;
  return typeof (load ?? read) === "function";
}

function refusal(config: Config, message: string, causes: Diagnostic[] = []): DiagnosticError {
  return new DiagnosticError(...causes, snapInFault(config, ["provider"], message));
}
