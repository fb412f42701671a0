import { projectPath } from "@lngkit/project";
import { ts } from "ts-morph";
import { LIBRARY, type DeclaredCatalog } from "./catalogs.ts";
import { bindingsOf, type Imports } from "./imports.ts";
import type { Ending, Layout } from "./layout.ts";

/** What the files of one run share. */
export interface Surroundings {
  layout: Layout;
  catalogs: DeclaredCatalog[];
  /** The one that `--catalog` names. */
  preferred: DeclaredCatalog | undefined;
  checker: ts.TypeChecker;
  ending: Ending;
  toCatalog: boolean;
}

export interface ChosenCatalog {
  /** Absent for the ready catalog, and for one from outside the project. */
  declared: DeclaredCatalog | undefined;
  /** Its name in the file. Asking for it adds the import. */
  local: () => string;
}

/** The catalog that the file has already, else the preferred one, else the nearest, else the ready one. */
export function chooseCatalog(
  source: ts.SourceFile,
  file: string,
  imports: Imports,
  around: Surroundings,
): ChosenCatalog {
  const { layout, catalogs, preferred, ending } = around;
  const own = catalogs.find((catalog) => catalog.file === file && !imports.isHidden(catalog.name));
  if (own) return { declared: own, local: () => own.name };
  for (const { local, imported, specifier } of bindingsOf(source)) {
    const declared = declarationOf(local, around);
    if (!declared && (around.toCatalog || !isForeignCatalog(local, imported, around.checker))) continue;
    if (imported !== "default") return { declared, local: () => imports.nameOf(imported, specifier) };
    if (!imports.isHidden(local.text)) return { declared, local: () => local.text };
  }
  const others = catalogs.filter((catalog) => catalog.file !== file);
  const declared = preferred ?? layout.nearestCatalog(file, others);
  if (!declared) return { declared, local: () => imports.nameOf("Lng", LIBRARY) };
  const specifier = layout.specifier(source, file, declared.file, ending);
  return { declared, local: () => imports.nameOf(declared.name, specifier) };
}

function declarationOf(local: ts.Identifier, { checker, catalogs, layout }: Surroundings): DeclaredCatalog | undefined {
  const alias = checker.getSymbolAtLocation(local);
  const symbol = alias && alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  const source = symbol?.declarations?.[0]?.getSourceFile();
  const file = source && projectPath(layout.root, source.fileName);
  return catalogs.find((catalog) => catalog.file === file && catalog.name === symbol?.name);
}

/** The ready catalog or a library's. Where its type is not known, the name must do. */
function isForeignCatalog(local: ts.Identifier, imported: string, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(local);
  return type.flags & ts.TypeFlags.Any ? imported === "Lng" : type.getProperty("$namespace") !== undefined;
}
