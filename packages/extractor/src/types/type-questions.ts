import { ts } from "ts-morph";
import type { Handover } from "../link/findings.ts";
import type { TypedSpans } from "../summary/summary.ts";
import type { Workspace } from "../workspace.ts";
import { Brands } from "./brands.ts";
import { lostContent } from "./keeps-type.ts";
import { TypedProgram } from "./typed-program.ts";
import { typedSpansOf } from "./typed-spans.ts";

export interface FileTypes {
  spans: TypedSpans;
  declaresGlobals: boolean;
  /** The exports that lead to a catalog, by their value or by being a type. */
  values: string[];
  types: string[];
}

/** Asks the type checker. This is the one door to TypeScript, which is loaded only when the cache has no answer. */
export class TypeQuestions {
  private readonly program: TypedProgram;
  private brands: Brands | undefined;
  private added = 0;

  constructor(workspace: Workspace) {
    this.program = new TypedProgram(workspace);
  }

  /** `files` only ever grows. */
  cover(files: string[]): this {
    if (files.length > this.added) this.brands = undefined;
    this.program.add(files.slice(this.added));
    this.added = files.length;
    return this;
  }

  typesOf(file: string): FileTypes {
    const source = this.program.sourceFile(file);
    if (!source) return { spans: {}, declaresGlobals: false, values: [], types: [] };
    const brands = (this.brands ??= new Brands(this.program.checker));
    return {
      spans: typedSpansOf(brands, source),
      declaresGlobals: declaresGlobals(source),
      ...typedExports(brands, source),
    };
  }

  /** What a handover loses track of: a `catalog`, a `text`, or nothing. */
  lostBy(handover: Handover): string | null {
    const source = this.program.sourceFile(handover.file);
    const brands = (this.brands ??= new Brands(this.program.checker));
    return (source ? lostContent(brands, source, handover) : handover.contents[0])?.fact.is ?? null;
  }
}

function declaresGlobals(source: ts.SourceFile): boolean {
  if (source.isDeclarationFile && !ts.isExternalModule(source)) return true;
  return source.statements.some(
    (node) =>
      ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation),
  );
}

function typedExports(brands: Brands, source: ts.SourceFile): Pick<FileTypes, "values" | "types"> {
  const { checker } = brands;
  const found = { values: [] as string[], types: [] as string[] };
  // A CommonJS file has a symbol too, but the checker gives it only for ES modules.
  const module = checker.getSymbolAtLocation(source) ?? (source as { symbol?: ts.Symbol }).symbol;
  const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (whole && brands.mentionsCatalog(checker.getTypeOfSymbol(whole))) found.types.push("default");
  for (const exported of module && !whole ? checker.getExportsOfModule(module) : []) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Type && brands.mentionsCatalog(checker.getDeclaredTypeOfSymbol(symbol)))
      found.types.push(exported.name);
    if (symbol.flags & ts.SymbolFlags.Value && brands.mentionsCatalog(checker.getTypeOfSymbol(symbol)))
      found.values.push(exported.name);
  }
  return found;
}
