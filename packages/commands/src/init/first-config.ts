import { normalizeLanguage } from "@lngkit/core";
import { invalidArguments } from "../choose-format.ts";
import { readersFor, type Survey } from "./survey.ts";

export interface LanguageOptions {
  /** Each may hold several, as `de,pl`. */
  languages?: string[];
  sourceLanguage?: string;
  /** Called where neither the options nor the project name any language. */
  askLanguages?: (sourceLanguage: string) => Promise<string>;
}

/** The text of the config, unless there is one. Bad options are refused either way. */
export async function firstConfig(project: Survey, options: LanguageOptions): Promise<string | undefined> {
  const given = options.languages && tagsIn(options.languages.join());
  const found = project.locales?.languages ?? [];
  const english = found.find((tag) => /^en(-|$)/.test(tag)) ?? "en";
  const sourceLanguage = checkedTag(options.sourceLanguage ?? english);
  if (project.hasConfig) return undefined;

  const wanted = given ?? (found.length > 0 ? [] : tagsIn((await options.askLanguages?.(sourceLanguage)) ?? ""));
  const folder = project.locales?.namespaces.length ? project.locales.folder : "locales";
  const plugins = readersFor(project);
  const fields = {
    $schema: "./node_modules/lngkit/schema.json",
    sourceLanguage,
    languages: [...new Set([sourceLanguage, ...found, ...wanted])],
    ...(folder !== "locales" && { locales: folder }),
    ...(plugins.length > 0 && { plugins }),
  };
  const lines = Object.entries(fields).map(([name, value]) => `  "${name}": ${onOneLine(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

function onOneLine(value: string | string[]): string {
  return Array.isArray(value) ? `[${value.map(onOneLine).join(", ")}]` : JSON.stringify(value);
}

function tagsIn(list: string): string[] {
  return (list.match(/[^\s,]+/g) ?? []).map(checkedTag);
}

function checkedTag(written: string): string {
  const tag = normalizeLanguage(written);
  if (!tag) throw invalidArguments(`"${written}" is no language tag. Write one such as de or pt-BR.`);
  return tag;
}
