import type { ScriptPart } from "@lngkit/core";
import type { SFCDescriptor, SFCTemplateBlock } from "vue/compiler-sfc";
import { faultAt } from "./compiler.ts";
import { namesIn, UNKNOWN, type ScriptWriter } from "./script-writer.ts";

type Child = NonNullable<SFCTemplateBlock["ast"]>["children"][number];
type Element = Extract<Child, { tag: string; props: unknown[] }>;
type Directive = Extract<Element["props"][number], { modifiers: unknown }>;
type Expression = NonNullable<Directive["exp"]>;

// Vue's `NodeTypes`, which its compiler does not export.
const ELEMENT = 1;
const INTERPOLATION = 5;
const DIRECTIVE = 7;

/** Writes each expression of a component's template and styles as a statement, in the scope that Vue gives it. */
export function writeTemplate(writer: ScriptWriter, descriptor: SFCDescriptor): void {
  const { template, cssVars, styles, scriptSetup } = descriptor;
  for (const code of cssVars)
    writer.evaluate({ code, offset: Math.max(0, writer.source.indexOf(code, styles[0]?.loc.start.offset)) });
  if (!template) return;
  const { src, lang = "html", content, loc, ast } = template;
  if (src) return handOverNames(writer, scriptSetup?.content ?? "", () => loc.start.offset);
  if (lang === "html") return writeChildren(writer, ast?.children ?? []);
  const use = /\bLng\b|\.\s*(?:text|rich)\s*\(\s*["'`{]/.exec(content);
  if (use) {
    const cause = `a template in ${lang} cannot be read, and this one appears to use a catalog`;
    throw faultAt(loc.start.offset + use.index, cause, "Move its messages to the script");
  }
  handOverNames(writer, content, (index) => loc.start.offset + index);
}

/** A template that cannot be read may do anything with a name, so one that holds a catalog is reported. */
function handOverNames(writer: ScriptWriter, text: string, offsetOf: (index: number) => number): void {
  const indexes = new Map(namesIn(text).map(({ name, index }) => [name, index]));
  for (const [code, index] of indexes) writer.handOver({ code, offset: offsetOf(index) });
}

function writeChildren(writer: ScriptWriter, children: Child[]): void {
  for (const child of children) {
    if (child.type === INTERPOLATION && codeOf(child.content).length > 0) writer.evaluate(codeOf(child.content));
    if (child.type === ELEMENT) writeElement(writer, child);
  }
}

/** A condition is outside the element's own loop, and a slot's props are seen by the children alone. */
function writeElement(writer: ScriptWriter, { props, children }: Element): void {
  const directives = props.filter((prop) => prop.type === DIRECTIVE);
  const isCondition = ({ name }: Directive): boolean => name === "if" || name === "else-if";
  for (const { exp } of directives.filter(isCondition)) if (exp) writer.evaluate(codeOf(exp));
  const loop = directives.find(({ name }) => name === "for");
  if (loop) openLoop(writer, loop);
  for (const directive of directives) if (!isCondition(directive)) writeDirective(writer, directive);
  const slotProps = directives.find(({ name }) => name === "slot")?.exp;
  // The parameters of a `then` callback are known to be unknown; those of another function would be forwarded.
  if (slotProps) writer.write(`${UNKNOWN}.then((`, codeOf(slotProps), "\n) => {");
  writeChildren(writer, children);
  writer.write(slotProps ? "});" : "", loop ? "}}" : "");
}

function openLoop(writer: ScriptWriter, { forParseResult, loc }: Directive): void {
  if (!forParseResult) throw faultAt(loc.start.offset, 'v-for must have the form "item in items"');
  const { source, value, key, index } = forParseResult;
  writer.write("{const __lngList = (", codeOf(source), "\n);");
  writer.declare("__lngItems", "__LngItem<typeof __lngList>[]", "Object.values(__lngList)");
  writer.write("for (const ", value ? codeOf(value) : "__lngItem", " of __lngItems) {");
  for (const counter of [key, index]) if (counter) writer.write("const ", codeOf(counter), ` = ${UNKNOWN};`);
}

function writeDirective(writer: ScriptWriter, { name, arg, exp }: Directive): void {
  const isDynamic = arg && "isStatic" in arg && !arg.isStatic;
  if (isDynamic) writer.evaluate(codeOf(arg, 1));
  if (name === "for" || name === "slot") return;
  const code = exp ? codeOf(exp) : [];
  if (code.length === 0) {
    if (name === "bind" && arg && !isDynamic) writeShorthand(writer, arg);
  } else if (name === "on" && exp?.ast && exp.ast.type === "Program") {
    writer.write(`${UNKNOWN}.then(($event) => {`, code, "\n});");
  } else {
    writer.handOver(code);
    // A lone name has no syntax tree.
    const isTarget = exp?.ast ? exp.ast.type === "MemberExpression" : exp?.ast === null;
    if (name === "model" && isTarget) writer.overwrite(code);
  }
}

function writeShorthand(writer: ScriptWriter, { loc }: Expression): void {
  const code = loc.source.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  if (namesIn(code)[0]?.name === code) writer.handOver({ code, offset: loc.start.offset });
}

/** Vue gives an expression with its entities decoded, so a new part starts after each. `skip` passes a bracket. */
function codeOf(expression: Expression, skip = 0): ScriptPart[] {
  const decoded = "content" in expression ? expression.content : "";
  if (!decoded.trim()) return [];
  const offset = expression.loc.start.offset + skip;
  const parts: ScriptPart[] = [];
  let [from, shrunk] = [0, 0];
  for (const { 0: entity, index } of expression.loc.source.slice(skip).matchAll(/&#?\w+;?/g)) {
    const at = index - shrunk;
    if (decoded.startsWith(entity, at)) continue;
    const length = String.fromCodePoint(decoded.codePointAt(at) ?? 0).length;
    parts.push({ code: decoded.slice(from, at + length), offset: offset + from + shrunk });
    from = at + length;
    shrunk += entity.length - length;
  }
  return [...parts, { code: decoded.slice(from), offset: offset + from + shrunk }];
}
