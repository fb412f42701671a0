import type { Reader, Script } from "@lngkit/core";
import type * as Svelte from "svelte/compiler";
import { faultAt, type ProjectCompiler } from "./compiler.ts";
import { openInstance, type ScriptNode } from "./instance-script.ts";
import { namesIn, ScriptWriter, type Range } from "./script-writer.ts";
import { writeFragment } from "./svelte-template.ts";

const RUNES = /^\$(state|derived|effect|props|bindable|inspect|host)$/;
const OTHER_LANGUAGE = /^[ \t]*<template\s[^>]*\blang=["']?(?!html)(\w+)[^]*?<\/template>/m;
const STYLE_DIALECT = /(?<=^[ \t]*<style\s[^>]*\b(?:lang|type)=[^>]*>)[^]*?(?=<\/style>)/gm;

export function svelteReader(compiler: ProjectCompiler): Reader {
  return {
    extensions: [".svelte"],
    read: (source, file) => read(compiler.load(file, "svelte/compiler", "5") as typeof Svelte, source),
  };
}

function read(svelte: typeof Svelte, source: string): Script {
  const { module, instance, fragment } = parse(svelte, source);
  const isTypeScript = [module, instance].some((script) => /^(ts|typescript)$/.test(attribute(script, "lang") ?? ""));
  const writer = new ScriptWriter(source, isTypeScript ? "ts" : "js");
  // The import also brings in the types of the runes.
  const stored = 'Store extends import("svelte/store").Readable<infer Value> ? Value : any';
  writer.defineType("__LngStored", ["Store"], stored);
  if (module) writer.write(module.content as unknown as Range, "\n;");
  const statements = (instance?.content.body ?? []) as unknown as ScriptNode[];
  openInstance(writer, statements, attribute(instance, "generics"), (statement) => statement);
  for (const statement of statements) if (statement.type === "ExportNamedDeclaration") writeProps(writer, statement);
  for (const name of new Set(namesIn(source).map(({ name }) => name))) {
    const store = name.slice(1);
    if (!name.startsWith("$") || RUNES.test(name) || namesIn(store)[0]?.name !== store || store[0] === "$") continue;
    writer.write(`const __lng_${store} = ${store};`);
    writer.declare(name, `__LngStored<typeof __lng_${store}>`);
  }
  writeFragment(writer, fragment);
  writer.write("}");
  return { language: writer.language, parts: writer.parts };
}

function parse(svelte: typeof Svelte, source: string): Svelte.AST.Root {
  const other = OTHER_LANGUAGE.exec(source);
  const use = other && /\bLng\b|\.\s*(?:text|rich)\s*\(/.exec(other[0]);
  if (use) {
    const cause = `a template in ${other[1]} cannot be read, and this one appears to use a catalog`;
    throw faultAt(other.index + use.index, cause, "Move its messages to the script");
  }
  try {
    // Svelte parses styles too, and knows no Sass or Less.
    const plain = source.replace(STYLE_DIALECT, (style) => " ".repeat(style.length));
    return svelte.parse(plain, { modern: true });
  } catch (error) {
    const { position, message } = error as Svelte.CompileError;
    throw faultAt(position?.[0], message);
  }
}

function attribute(script: Svelte.AST.Script | null | undefined, name: string): string | undefined {
  const value = script?.attributes.find((each) => each.name === name)?.value;
  return Array.isArray(value) && value[0]?.type === "Text" ? value[0].data : undefined;
}

/** The parent can read what an instance exports, and sets an `export let`, whose first value is only a default. */
function writeProps(writer: ScriptWriter, { declaration, specifiers = [] }: ScriptNode): void {
  const names = [...specifiers.map(({ local }) => local), ...(declaration?.declarations ?? []).map(({ id }) => id)];
  for (const name of [...names, declaration?.type === "FunctionDeclaration" ? declaration.id : undefined]) {
    if (!name?.name) continue;
    const code = { code: name.name, offset: name.start };
    if (declaration?.kind === "const" || declaration?.id) writer.handOver(code);
    else writer.overwrite(code);
  }
}
