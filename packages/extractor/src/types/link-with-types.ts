import { hashOf } from "../cache/hash.ts";
import type { Evaluator } from "../link/evaluator.ts";
import type { Findings } from "../link/findings.ts";
import { TEXT_ESCAPES } from "../link/link-escape.ts";
import { link } from "../link/link.ts";
import { namesPattern } from "../link/names-pattern.ts";
import type { Reach } from "../link/reach.ts";
import type { Workspace } from "../workspace.ts";
import type { FileTypes, TypeQuestions } from "./type-questions.ts";

const CATALOG_ESCAPES =
  "A catalog goes where its calls cannot be followed. Give what receives it the type `typeof Lng` (JSDoc will do), or import the catalog there.";

/**
 * Links, and settles what bindings cannot: a catalog that arrives as a parameter, a prop or a field. The type checker
 * marks such expressions, linking runs again with the marks, and every handover must end in a catalog's type.
 */
export async function linkWithTypes(reach: Reach): Promise<Findings> {
  const checker = new LazyChecker(reach.workspace);
  let evaluator = reach.settle();
  let findings = link(evaluator, reach);
  for (let next = checker.admit(filesNeedingTypes(findings)); next.length > 0;) {
    const onward: string[] = [];
    for (const [done, file] of next.entries()) {
      reach.workspace.onProgress("Checking types", done, next.length);
      const types = await checker.ask(file, "types", (questions) => questions.typesOf(file));
      onward.push(...receiversOf(file, types, evaluator, reach));
      if (reach.collected.has(file)) reach.addTypes(file, types.spans);
    }
    evaluator = reach.settle();
    findings = link(evaluator, reach);
    next = checker.admit([...onward, ...filesNeedingTypes(findings)]);
  }
  for (const handover of findings.handovers) {
    const question = `handover ${hashOf(JSON.stringify(handover))}`;
    const lost = await checker.ask(handover.file, question, (questions) => questions.lostBy(handover));
    if (lost) findings.error("escaped-reference", handover, lost === "text" ? TEXT_ESCAPES : CATALOG_ESCAPES);
  }
  return findings;
}

class LazyChecker {
  private readonly workspace: Workspace;
  private readonly files = new Set<string>();
  private context = "";
  private questions: TypeQuestions | undefined;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Adds files to the program, and gives those that are new to it. */
  admit(files: string[]): string[] {
    const added = [...new Set(files)].filter((file) => !this.files.has(file) && this.workspace.sources.canRead(file));
    for (const file of added) this.files.add(file);
    this.context = hashOf([this.workspace.linkEpoch, ...this.files].join("\0"));
    return added;
  }

  async ask<Answer>(file: string, question: string, put: (questions: TypeQuestions) => Answer): Promise<Answer> {
    const { sources } = this.workspace;
    if (!sources.knows(file, question, this.context)) {
      this.questions ??= new (await import("./type-questions.ts")).TypeQuestions(this.workspace);
    }
    return sources.remember(file, question, this.context, () =>
      put((this.questions as TypeQuestions).cover([...this.files])),
    );
  }
}

function filesNeedingTypes({ handovers, typeUsers }: Findings): string[] {
  return [...handovers.map(({ file }) => file), ...typeUsers];
}

/** The files to which this one's types can bring a catalog. */
function receiversOf(
  file: string,
  { declaresGlobals, values, types }: FileTypes,
  evaluator: Evaluator,
  reach: Reach,
): string[] {
  const { sources } = reach.workspace;
  const matching = (files: Iterable<string>, pattern: RegExp): string[] =>
    [...files].filter((other) =>
      sources.remember(other, `receives ${file}`, pattern.source, () => pattern.test(sources.text(other))),
    );
  if (declaresGlobals) return [...reach.importersOf(file), ...matching(reach.collected, /\b(text|rich)\b/)];

  // Bindings follow a plain catalog anyway.
  const isLinked = (name: string): boolean =>
    evaluator.member({ is: "module", file }, name).some((fact) => fact.is === "catalog" && fact.path.length === 0);
  const names = [...types, ...values.filter((name) => !isLinked(name))];
  if (names.length === 0) return [];
  if (names.includes("default")) return reach.importersOf(file);
  return matching(
    reach.importersOf(file),
    new RegExp(String.raw`${namesPattern(names).source}|\*\s*(as|from)\b|\b(require|import)\s*\(`),
  );
}
