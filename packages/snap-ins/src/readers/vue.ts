import type { Reader, Script } from "@lngkit/core";
import type * as Sfc from "vue/compiler-sfc";
import { faultAt, type ProjectCompiler } from "./compiler.ts";
import { openInstance, type ScriptNode } from "./instance-script.ts";
import { namesIn, ScriptWriter, UNKNOWN, type Piece } from "./script-writer.ts";
import { writeTemplate } from "./vue-template.ts";

/** A template sees these as they are, and the extractor knows what their methods do. */
const GLOBALS = new Set(["Object", "JSON", "Promise", "console", "require"]);

export function vueReader(compiler: ProjectCompiler): Reader {
  return {
    extensions: [".vue"],
    read: (source, file) => read(compiler.load(file, "vue/compiler-sfc", "3.4") as typeof Sfc, source),
  };
}

function read(sfc: typeof Sfc, source: string): Script {
  const { descriptor, errors } = sfc.parse(source, { sourceMap: false });
  const [error] = errors;
  if (error) throw faultAt("loc" in error ? error.loc?.start.offset : 0, error.message);
  const { script, scriptSetup } = descriptor;
  const writer = new ScriptWriter(source, languageOf([script, scriptSetup]));
  const statementsOf = (block: Sfc.SFCScriptBlock | null): ScriptNode[] => (block ? parse(sfc, block, writer) : []);

  // A template that is not read may do anything with what the options hold, so there they get no type.
  const isTyped = !descriptor.template?.src;
  writer.declare("__lngDefine", isTyped ? 'typeof import("vue").defineComponent' : "any");
  if (script) writeOptions(writer, script, statementsOf(script));
  writeTypes(writer);
  const generics = scriptSetup?.attrs.generic;
  const setup = statementsOf(scriptSetup);
  openInstance(writer, setup, typeof generics === "string" ? generics : undefined, namingProps);

  const template = new ScriptWriter(source, writer.language);
  writeTemplate(template, descriptor);
  const expressions = template.parts.map(({ code, offset }) => (offset === undefined ? " " : code)).join("");
  openRenderScope(writer, expressions, new Set([...GLOBALS, ...setup.flatMap(plainVariablesOf)]));
  writer.write(template.parts, "}}");
  return { language: writer.language, parts: writer.parts };
}

function languageOf(blocks: (Sfc.SFCScriptBlock | null)[]): Script["language"] {
  const other = blocks.find((block) => block?.lang && !/^[jt]sx?$/.test(block.lang));
  if (other) throw faultAt(other.loc.start.offset, `it cannot read lang="${other.lang}"`, "Use js, jsx, ts or tsx");
  return (["tsx", "ts"] as const).find((lang) => blocks.some((block) => block?.lang === lang)) ?? "jsx";
}

function parse(sfc: typeof Sfc, { content, loc }: Sfc.SFCScriptBlock, { language }: ScriptWriter): ScriptNode[] {
  const syntax = ({ js: [], jsx: ["jsx"], ts: ["typescript"], tsx: ["typescript", "jsx"] } as const)[language];
  try {
    // The padding makes each position one of the file. Lesser faults are left to the extractor's own parser.
    return sfc.babelParse(" ".repeat(loc.start.offset) + content, {
      sourceType: "module",
      errorRecovery: true,
      plugins: [...syntax, "decorators-legacy"],
    }).program.body as ScriptNode[];
  } catch (error) {
    const { pos, message } = error as { pos?: number; message: string };
    throw faultAt(pos, message.replace(/ \(\d+:\d+\)$/, ""));
  }
}

/** The default export becomes `__lngComponent`, with the type that Vue gives to `this` and to the template. */
function writeOptions(writer: ScriptWriter, { src, loc }: Sfc.SFCScriptBlock, statements: ScriptNode[]): void {
  const [start, end] = [loc.start.offset, loc.end.offset];
  if (src) {
    writer.write({ code: `import __lngOptions from ${JSON.stringify(src)};`, offset: start });
    // Options in a file of their own may have no types, so a catalog in them is reported.
    writer.write(`const __lngComponent = __lngOptions; ${UNKNOWN}(__lngOptions);`);
    return;
  }
  const exported = statements.find(({ type }) => type === "ExportDefaultDeclaration");
  const options = exported?.declaration;
  if (!exported || !options || options.type.endsWith("Declaration")) return writer.write({ start, end }, "\n;");
  const define = options.type === "CallExpression" ? "" : "__lngDefine";
  writer.write({ start, end: exported.start }, `;const __lngComponent = ${define}(`, options, ");");
  writer.write({ start: exported.end, end }, "\n;");
}

/** The template sees props whether or not the script names them, so `defineProps()` is given a name. */
function namingProps(statement: ScriptNode): Piece {
  const call = [statement.expression, ...(statement.declarations ?? []).map(({ init }) => init)].find((node) =>
    /^(defineProps|withDefaults)$/.test(node?.callee?.name ?? ""),
  );
  if (!call) return statement;
  const [before, after] = [
    { start: statement.start, end: call.start },
    { start: call.end, end: statement.end },
  ];
  return ["const __lngProps = ", call, ";", before, "__lngProps", after];
}

/** The template may assign to a `let` that holds no ref, and the script must see that. */
function plainVariablesOf({ kind, declarations = [] }: ScriptNode): string[] {
  return kind === "const" ? [] : declarations.flatMap(({ id, init }) => (init?.callee ? [] : (id?.name ?? [])));
}

/** Declares each name again, with the type that it has in a template: the instance's member, a ref's value, or a prop. */
function openRenderScope(writer: ScriptWriter, template: string, asTheyAre: Set<string>): void {
  const names = [...new Set(namesIn(template).map(({ name }) => name))].filter((name) => !asTheyAre.has(name));
  for (const name of names) writer.write(`const __lng_${name} = ${name};`);
  writer.write("{");
  for (const name of names) {
    const type = `__LngSeen<"${name}", typeof __lng_${name}, typeof __lngProps, InstanceType<typeof __lngComponent>>`;
    writer.declare(name, type, `__lng_${name}`);
  }
}

/** What a component lacks is declared as empty: an undeclared name has a type that swallows all others. */
function writeTypes(writer: ScriptWriter): void {
  // The type of an undeclared name would spoil a conditional type, were it not wrapped in an object.
  const seen = `Name extends "$props" ? Props & (This extends { $props: infer Own } ? Own : {})
    : Name extends ({ is: unknown } extends { is: This } ? never : keyof This) ? This[Name & keyof This]
    : { is: unknown } extends { is: Outer } ? (Name extends keyof Props ? Props[Name] : any)
    : Outer extends import("vue").Ref<infer Value> ? Value : Outer`;
  writer.defineType("__LngSeen", ["Name", "Outer", "Props", "This"], seen);
  writer.defineType("__LngItem", ["List"], "List extends Iterable<infer Item> ? Item : List[keyof List]");
  writer.declare("__lngProps", "{}");
  if (!writer.parts.some(({ code }) => code.includes("const __lngComponent")))
    writer.declare("__lngComponent", "new () => {}");
}
