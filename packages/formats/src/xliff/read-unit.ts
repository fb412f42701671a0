import { InlineReader } from "./inline-reader.ts";
import { attributeOf, charactersOf, childOf, childrenOf, type XmlElement } from "./unit-elements.ts";

/** What a unit of either version says. */
export interface UnitContent {
  source: string;
  /** Empty where there is no translation. */
  target: string;
  fuzzy: boolean;
  context: string | undefined;
}

/** In the standard's states and qualifiers, and in those that tools add, such as `x-fuzzy` and `acme:needs-review`. */
const DOUBT = /needs?[-_ ]?(review|adaptation|l10n)|fuzzy|rejected/i;

/** A machine or an inexact match filled the target. That is doubt until someone confirms it. */
const UNCONFIRMED = /fuzzy|rejected|suggestion|leveraged-mt/;

/** Reads a `<trans-unit>` of XLIFF 1.2. */
export function readUnit1(unit: XmlElement): UnitContent {
  const reader = new InlineReader(unit);
  const source = reader.read(childOf(unit, "source"));
  const element = childOf(unit, "target");
  const target = readTarget(reader, element);
  const state = attributeOf(element, "state") ?? "";
  const confirmed = attributeOf(unit, "approved") === "yes" || /^(translated|signed-off|final)$/.test(state);
  const copied = target === source && !confirmed && /^(new|needs-translation)$/.test(state);
  const segments = childrenOf(element, "mrk").filter((mark) => attributeOf(mark, "mtype") === "seg");
  const gaps = segments.filter((segment) => !reader.read(segment)).length;
  const unconfirmed = !confirmed && UNCONFIRMED.test(attributeOf(element, "state-qualifier") ?? "");
  const context =
    childrenOf(unit, "note").find((note) => attributeOf(note, "from") === "meaning") ??
    childrenOf(unit, "context-group")
      .flatMap((group) => childrenOf(group, "context"))
      .find((each) => attributeOf(each, "context-type")?.endsWith("msgctxt"));
  return {
    source,
    target: copied || (gaps > 0 && !target.trim()) ? "" : target,
    fuzzy: DOUBT.test(state) || unconfirmed || gaps > 0,
    context: context && charactersOf(context),
  };
}

/** Reads a `<unit>` of XLIFF 2.0. One that is translated in part is fuzzy, with the source in its gaps. */
export function readUnit2(unit: XmlElement): UnitContent {
  const reader = new InlineReader(unit);
  const parts = childrenOf(unit, "segment", "ignorable")
    .map((part) => ({ part, source: reader.read(childOf(part, "source")) }))
    .map(({ part, source }, index) => {
      const element = childOf(part, "target");
      const order = Number(attributeOf(element, "order")) || index + 1;
      return { part, source, target: readTarget(reader, element), order, state: attributeOf(part, "state") };
    });
  const segments = parts.filter(({ part }) => part.name === "segment");
  const translated = segments.some(
    ({ source, target, state = "initial" }) => target && (target !== source || state !== "initial"),
  );
  const fuzzy = segments.some(
    ({ part, source, target, state }) =>
      DOUBT.test(`${state} ${attributeOf(part, "subState")}`) ||
      (source.trim() && (!target || (target === source && state === "initial"))),
  );
  // An empty target of an <ignorable> is meant: Japanese has no space between sentences.
  const targets = parts
    .toSorted((a, b) => a.order - b.order)
    .map(({ part, source, target }) =>
      part.name === "ignorable" && childOf(part, "target") ? reader.read(childOf(part, "target")) : target || source,
    );
  const context = childrenOf(childOf(unit, "notes"), "note").find(
    (note) => attributeOf(note, "category") === "meaning",
  );
  return {
    source: parts.map(({ source }) => source).join(""),
    target: translated ? targets.join("") : "",
    fuzzy,
    context: context && charactersOf(context),
  };
}

function readTarget(reader: InlineReader, target: XmlElement | undefined): string {
  const text = reader.read(target);
  return target?.preserve || /[^ \t\n]/.test(text) ? text : "";
}
