import { posix } from "node:path";
import { positionAt, type Diagnostic } from "@lngkit/core";
import { ts } from "ts-morph";
import type { CatalogEntries } from "./catalog-entries.ts";
import type { DeclaredCatalog } from "./catalogs.ts";
import { chooseCatalog, type Surroundings } from "./choose-catalog.ts";
import { quoted, styleOf } from "./code-style.ts";
import { hookSiteOf, type HookSite } from "./components.ts";
import type { Draft } from "./draft.ts";
import { applyEdits, type Edit, type Slice } from "./edits.ts";
import { Hazards } from "./hazards.ts";
import { Hooks } from "./hooks.ts";
import { bindingsOf, hasModuleSyntax, Imports, isCommonJs } from "./imports.ts";
import { draftSentence } from "./jsx-message.ts";
import { runsOnImport } from "./module-level.ts";
import { memberName } from "./naming.ts";
import { sentenceAround } from "./sentences.ts";
import { draftString } from "./string-message.ts";
import { ancestors, directivesOf } from "./syntax.ts";

export interface FileContext extends Surroundings {
  compared: ReadonlySet<string>;
  entriesOf: (catalog: DeclaredCatalog) => CatalogEntries;
}

interface Site {
  node: ts.Node;
  draft: Draft;
  start: number;
  end: number;
  hook: HookSite | undefined;
}

const ON_IMPORT = "It runs on import, before a language is loaded. Move it into a function or a getter.";
const SCRIPT = "The file is a script, and an import would make it a module. Add an import or an export first.";
const NO_TREE = "There is no catalog with a plain object literal to move it into. Name one with --catalog.";
const NO_REACT = "It has elements or values of unknown type, and the package does not depend on React.";

/** The file with its findings rewritten, and a warning for each one that is left alone. */
export function wrapFile(
  source: ts.SourceFile,
  file: string,
  findings: ts.Node[],
  context: FileContext,
): { text: string; count: number; left: Diagnostic[] } {
  const { checker, layout } = context;
  const style = styleOf(source);
  const imports = new Imports(source, style);
  const hooks = new Hooks(style, () => imports.nameOf("useLng", "lngkit/react"));
  const hazards = new Hazards(source, checker, context.compared);
  const references = hazards.references.bind(hazards);
  const catalog = chooseCatalog(source, file, imports, context);
  const entries = context.toCatalog && catalog.declared ? context.entriesOf(catalog.declared) : undefined;
  const usesReact =
    layout.dependsOn(file, "react") || bindingsOf(source).some(({ specifier }) => specifier === "react");
  const isClient = directivesOf(source).some((directive) => directive.getText().includes("use client"));
  const mayBeServer = !isClient && layout.dependsOn(file, "next") && !/(?<!(^|\/)app\/.*)(^|\/)pages\//.test(file);
  const isScript = !hasModuleSyntax(source) && !isCommonJs(source) && !layout.isModule(file);
  const found = new Set(findings);
  const taken = new Set<ts.Node>();

  function siteOf(node: ts.Node): Site {
    const hook = usesReact ? hookSiteOf(node, { mayBeServer, references }) : undefined;
    if (!ts.isJsxText(node))
      return { node, hook, draft: draftString(node, checker), start: node.getStart(), end: node.end };
    const fragment = (): string => imports.nameOf("Fragment", "react");
    return { node, hook, ...draftSentence(sentenceAround(node), { checker, found, taken, hooked: !!hook, fragment }) };
  }

  function problemOf({ node, draft }: Site): string | undefined {
    if (runsOnImport(node, references)) return ON_IMPORT;
    if (isScript) return SCRIPT;
    if (context.toCatalog && !entries?.isOpen) return NO_TREE;
    if (draft.rich && !usesReact) return NO_REACT;
    return draft.problem ?? (ts.isJsxText(node) ? undefined : hazards.of(node));
  }

  function editOf({ node, draft, start, end, hook }: Site): Edit {
    const receiver = hook ? hooks.variableAt(hook, start, catalog.local()) : catalog.local();
    const path = entries?.pathOf(draft, groupName(file));
    const call = (slice: Slice): string => {
      const values = valuesOf(draft, slice);
      if (path) return receiver + path + (values && `(${values})`);
      return `${receiver}.${draft.rich ? "rich" : "text"}(${quoted(draft.text, style)}${values && `, ${values}`})`;
    };
    if (ts.isJsxText(node) || ts.isJsxAttribute(node.parent)) {
      return { start, end, text: (slice) => `${draft.comments.join("")}{${call(slice)}}` };
    }
    // As in `return"Hello"`.
    const gap = /\w/.test(source.text.charAt(start - 1)) ? " " : "";
    return { start, end, text: (slice) => gap + call(slice) };
  }

  // Outer sentences come first, since they take in the texts of their inline elements.
  const depths = new Map(findings.map((node) => [node, ancestors(node).length]));
  const sites = findings
    .toSorted((a, b) => depths.get(a)! - depths.get(b)!)
    .flatMap((node) => (taken.has(node) ? [] : siteOf(node)))
    .toSorted((a, b) => a.start - b.start);
  const edits: Edit[] = [];
  const left: Diagnostic[] = [];
  for (const site of sites) {
    const message = problemOf(site);
    if (message)
      left.push({ level: "warning", code: "not-wrapped", file, ...positionAt(source.text, site.start), message });
    else edits.push(editOf(site));
  }
  // Rendering a value may ask for an import, so the imports are known only after a first pass.
  applyEdits(source.text, edits);
  return { text: applyEdits(source.text, [...imports.finish(), ...hooks.edits, ...edits]), count: edits.length, left };
}

function valuesOf({ values }: Draft, slice: Slice): string {
  const properties = [...values].map(([name, code]) => {
    const value = code(slice);
    return value === name ? name : `${name}: ${value}`;
  });
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "";
}

/** `ProductCard` for both `product-card.tsx` and `product-card/index.tsx`. */
function groupName(file: string): string {
  const { dir, name } = posix.parse(file);
  const isGeneric = /^(index|page)$/.test(name) && !/^(src|)$/.test(posix.basename(dir));
  return memberName((isGeneric ? posix.basename(dir) : name).replaceAll("_", " "), "Texts");
}
