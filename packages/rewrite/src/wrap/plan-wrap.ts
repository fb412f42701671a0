import path from "node:path";
import { DiagnosticError, FILE_START, invalidFile, positionAt, type Diagnostic } from "@lngkit/core";
import type { ts } from "ts-morph";
import { findText } from "../find/find-text.ts";
import { parseSource } from "../find/parse-source.ts";
import { syntaxErrorOf } from "../find/syntax-error.ts";
import { CatalogEntries } from "./catalog-entries.ts";
import { declaredCatalogs, type DeclaredCatalog } from "./catalogs.ts";
import { comparedTexts } from "./hazards.ts";
import { Layout } from "./layout.ts";
import { loadTyped, TSCONFIGS } from "./typed-sources.ts";
import { wrapFile } from "./wrap-file.ts";

export interface WrapRequest {
  root: string;
  /** The text of every source in the project, by its path from the root. */
  texts: ReadonlyMap<string, string>;
  /** Those to rewrite. The others tell of catalogs and comparisons. */
  selected: ReadonlySet<string>;
  toCatalog: boolean;
  /** The file of the catalog for sources that import none. */
  catalog: string | undefined;
}

export interface WrapPlan {
  /** The new text of each file that changes. Catalogs come first, so that no code names an entry before it exists. */
  changes: Map<string, string>;
  messageCount: number;
  diagnostics: Diagnostic[];
}

/** Decides every change of `lng wrap`, and writes nothing. */
export function planWrap(request: WrapRequest): WrapPlan {
  const { root, texts, toCatalog } = request;
  const layout = new Layout(root);
  const { catalogs, compared, byTsconfig, diagnostics } = survey(request, layout);
  const preferred = preferredCatalog(request.catalog, catalogs);
  const entries = new Map<DeclaredCatalog, CatalogEntries>();
  const entriesOf = (catalog: DeclaredCatalog): CatalogEntries => {
    const { file, name } = catalog;
    if (!entries.has(catalog)) entries.set(catalog, new CatalogEntries(parse(file, texts.get(file)!), name));
    return entries.get(catalog)!;
  };
  const results = new Map(catalogs.map(({ file }) => [file, texts.get(file)!]));
  let messageCount = 0;
  for (const [tsconfig, group] of byTsconfig) {
    const { sources, checker, ending } = loadTyped(root, tsconfig, group);
    const context = {
      layout,
      catalogs,
      preferred,
      checker,
      ending,
      compared,
      entriesOf,
      toCatalog,
    };
    for (const [file, source] of sources) {
      const findings = findText(source).map(({ node }) => node.compilerNode);
      const { text, count, left } = wrapFile(source.compilerNode, file, findings, context);
      results.set(file, text);
      messageCount += count;
      diagnostics.push(...left);
    }
  }
  for (const [{ file }, added] of entries) results.set(file, added.writeInto(parse(file, results.get(file)!)));
  const changes = new Map([...results].filter(([file, text]) => text !== texts.get(file)));
  for (const [file, text] of changes) assertParses(file, text);
  return { changes, messageCount, diagnostics };
}

interface Survey {
  catalogs: DeclaredCatalog[];
  compared: Set<string>;
  /** The files that have findings. */
  byTsconfig: Map<string | undefined, Map<string, string>>;
  diagnostics: Diagnostic[];
}

function survey({ root, texts, selected }: WrapRequest, layout: Layout): Survey {
  const result: Survey = { catalogs: [], compared: new Set(), byTsconfig: new Map(), diagnostics: [] };
  for (const [file, text] of texts) {
    const leave = (message: string, position = FILE_START): void => {
      if (selected.has(file))
        result.diagnostics.push({ level: "warning", code: "invalid-file", file, ...position, message });
    };
    try {
      const source = parseSource(path.join(root, file), text);
      const error = syntaxErrorOf(source);
      if (error) {
        leave(`${error.message} The file was left alone.`, positionAt(text, error.offset));
        continue;
      }
      result.catalogs.push(...declaredCatalogs(source.compilerNode, file));
      for (const compared of comparedTexts(source.compilerNode)) result.compared.add(compared);
      layout.learnEnding(source.compilerNode, file);
      if (!selected.has(file) || findText(source).length === 0) continue;
      const tsconfig = layout.nearest(file, TSCONFIGS);
      result.byTsconfig.set(tsconfig, (result.byTsconfig.get(tsconfig) ?? new Map<string, string>()).set(file, text));
    } catch (error) {
      if (error instanceof DiagnosticError) leave(error.diagnostics[0]!.message, error.diagnostics[0]);
      else if (error instanceof RangeError) leave("The code is nested too deeply. The file was left alone.");
      else throw error;
    }
  }
  return result;
}

function preferredCatalog(file: string | undefined, catalogs: DeclaredCatalog[]): DeclaredCatalog | undefined {
  const catalog = catalogs.find((candidate) => candidate.file === file && candidate.isExported);
  if (catalog || file === undefined) return catalog;
  const message = `"${file}" is no source that exports a catalog. Name one with: export const Lng = catalog("name", {}).`;
  throw new DiagnosticError({ level: "error", code: "invalid-arguments", file: ".", ...FILE_START, message });
}

function parse(file: string, text: string): ts.SourceFile {
  return parseSource(file, text).compilerNode;
}

function assertParses(file: string, text: string): void {
  const error = syntaxErrorOf(parseSource(file, text));
  if (!error) return;
  const excerpt = positionAt(text, error.offset).excerpt?.trim() ?? "";
  throw invalidFile(
    file,
    `The rewritten file would not parse, at: ${excerpt} Mark that text with lng-ignore, and report this.`,
  );
}
