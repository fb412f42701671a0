import { ts } from "ts-morph";
import type { Evaluator } from "../link/evaluator.ts";
import type { Findings, Handover } from "../link/findings.ts";
import { TEXT_ESCAPES } from "../link/link-escape.ts";
import { link } from "../link/link.ts";
import { namesPattern } from "../link/names-pattern.ts";
import type { Reach } from "../link/reach.ts";
import { isScript } from "../sources/file-types.ts";
import { Brands } from "./brands.ts";
import { lostContent } from "./keeps-type.ts";
import { TypedProgram } from "./typed-program.ts";
import { typedSpansOf } from "./typed-spans.ts";

/**
 * Settles what bindings cannot: a catalog that arrives as a parameter, a prop or a field. The type checker marks such
 * expressions, linking runs again with the marks, and every handover must end in a type that is still a catalog's.
 */
export function resolveByType(first: Findings, evaluator: Evaluator, reach: Reach): Findings {
  const program = new TypedProgram(evaluator.workspace);
  const examined = new Set<string>();
  let findings = first;
  for (let next = filesNeedingTypes(findings); next.length > 0;) {
    for (const file of next) examined.add(file);
    program.add(next);
    const brands = new Brands(program.checker);
    const onward = next.flatMap((file) => examine(program, brands, { evaluator, reach }, file));
    evaluator = reach.settle();
    findings = link(evaluator, reach);
    next = [...new Set([...onward, ...filesNeedingTypes(findings)])].filter(
      (file) => !examined.has(file) && isScript(file),
    );
  }
  const brands = new Brands(program.checker);
  for (const handover of findings.handovers) checkHandover(program, brands, findings, handover);
  return findings;
}

function filesNeedingTypes({ handovers, typeUsers }: Findings): string[] {
  return [...new Set([...handovers.map(({ file }) => file), ...typeUsers])];
}

interface Links {
  evaluator: Evaluator;
  reach: Reach;
}

/** Marks one file, and gives the files to which its types can bring a catalog. */
function examine(program: TypedProgram, brands: Brands, { evaluator, reach }: Links, file: string): string[] {
  const source = program.sourceFile(file);
  if (!source) return [];
  if (reach.collected.has(file)) reach.addTypes(file, typedSpansOf(brands, source));
  const { sources } = evaluator.workspace;
  if (declaresGlobals(source))
    return [...reach.collected].filter(
      (other) => /\b(text|rich)\b/.test(sources.text(other)) || reach.importersOf(file).includes(other),
    );

  const names = typedExports(brands, source, (name) => {
    return evaluator
      .member({ is: "module", file }, name)
      .some((fact) => fact.is === "catalog" && fact.path.length === 0);
  });
  if (names.length === 0) return [];
  const mentions = names.includes("default")
    ? /^/
    : new RegExp(String.raw`${namesPattern(names).source}|\*\s*(as|from)\b|\b(require|import)\s*\(`);
  return reach.importersOf(file).filter((importer) => mentions.test(sources.text(importer)));
}

function declaresGlobals(source: ts.SourceFile): boolean {
  if (source.isDeclarationFile && !ts.isExternalModule(source)) return true;
  return source.statements.some(
    (node) =>
      ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation),
  );
}

/** The exports whose types lead to a catalog, save the plain catalogs that bindings follow anyway. */
function typedExports(brands: Brands, source: ts.SourceFile, isLinked: (name: string) => boolean): string[] {
  const { checker } = brands;
  // A CommonJS file has a symbol too, but the checker gives it only for ES modules.
  const module = checker.getSymbolAtLocation(source) ?? (source as { symbol?: ts.Symbol }).symbol;
  if (!module) return [];
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (whole) return brands.mentionsCatalog(checker.getTypeOfSymbol(whole)) ? ["default"] : [];
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const asType =
      symbol.flags & ts.SymbolFlags.Type && brands.mentionsCatalog(checker.getDeclaredTypeOfSymbol(symbol));
    const asValue =
      symbol.flags & ts.SymbolFlags.Value &&
      !isLinked(exported.name) &&
      brands.mentionsCatalog(checker.getTypeOfSymbol(symbol));
    return asType || asValue ? exported.name : [];
  });
}

function checkHandover(program: TypedProgram, brands: Brands, findings: Findings, handover: Handover): void {
  const source = program.sourceFile(handover.file);
  const lost = source ? lostContent(brands, source, handover) : handover.contents[0];
  if (!lost) return;
  const message =
    lost.fact.is === "text"
      ? TEXT_ESCAPES
      : "A catalog goes where its calls cannot be followed. Give what receives it the type `typeof Lng` (JSDoc will do), or import the catalog there.";
  findings.error("escaped-reference", handover, message);
}
