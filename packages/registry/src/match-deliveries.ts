import { isPlural, type Message, type Unit } from "@lngkit/core";
import { deliveryOf, gather, inDoubt, sameText, statedMessage, statesTextOf, type Delivery } from "./delivery.ts";
import type { Draft } from "./draft.ts";
import { MessageIndex, type Known } from "./message-index.ts";
import { withOurPlaceholders } from "./printf-placeholders.ts";
import { traceInlineTexts } from "./trace-inline-texts.ts";
import { sameMessage } from "./translation.ts";

/** Where a delivery goes. `message` is the one that it was made for, which the key may no longer hold. */
export interface Match extends Known {
  delivery: Delivery;
  /** The file names this key. That outranks a match by text. */
  named: boolean;
}

export interface Matching {
  matches: Match[];
  unknown: Delivery[];
}

interface Indexes {
  present: MessageIndex;
  former: MessageIndex;
}

/** Finds the messages that the units of a file translate. */
export function matchUnits(units: Unit[], drafts: Draft[]): Matching {
  const indexes = { present: MessageIndex.ofPresent(drafts), former: MessageIndex.ofFormer(drafts) };
  const matches: Match[] = [];
  const unmatched: Delivery[] = [];
  for (const delivery of gather(units, (asText, asForm) => isPlain(asText, asForm, indexes))) {
    const found = matchesOf(delivery, indexes);
    for (const match of found) matches.push(match);
    if (found.length === 0) unmatched.push(delivery);
  }
  const traced = drafts.flatMap((draft) => traceInlineTexts(draft, unmatched, matches));
  const isTraced = new Set(traced.map(({ delivery }) => delivery));
  return {
    matches: matches.concat(traced.map((known) => ({ ...known, named: false }))),
    unknown: unmatched.filter((delivery) => !isTraced.has(delivery)),
  };
}

/** A member may be named `Step_one`, and so may another tool's plain text. */
function isPlain(asText: Delivery, asForm: Delivery, { present, former }: Indexes): boolean {
  const hasText = ({ message }: Known): boolean => !isPlural(message);
  const hasForm = ({ message }: Known): boolean => fits(asForm, message);
  if (present.byKey(asText.key).some(hasText)) return true;
  if (present.byKey(asForm.key).some(hasForm) || former.byKey(asForm.key).some(hasForm)) return false;
  return former.byKey(asText.key).some(hasText) || present.bySource(asText).length > 0;
}

/** From the surest reading to the least sure. */
function matchesOf(delivery: Delivery, indexes: Indexes): Match[] {
  const { present, former } = indexes;
  const to = (found: Known[], named: boolean, as = delivery): Match[] | undefined =>
    found.length > 0 ? found.map((known) => ({ ...known, delivery: as, named })) : undefined;
  const keyed = present.byKey(delivery.key);
  const earlier = former.byKey(delivery.key).filter(({ message }) => fits(delivery, message));
  if (delivery.wordings.length === 0) {
    // With no source to go by, a key must say it all.
    if (keyed.length > 0) return to(keyed.length === 1 ? keyed : [], true) ?? [];
    const isClear = earlier.every(({ draft }) => draft === earlier[0]?.draft);
    return to(isClear ? successorsOf(earlier, indexes) : [], false) ?? [];
  }
  const converted = withOurPlaceholders(delivery);
  const outdated = earlier.filter(isOutdated);
  // A file may leave out contexts, unless the key once held that very text without one.
  const current = keyed.filter(
    ({ message }) =>
      fits(delivery, message) &&
      (sameText(message.context, delivery.context) || !outdated.some((old) => !old.message.context)),
  );
  const misworded = keyed.length === 1 ? keyed : [];
  return (
    to(current, true) ??
    to(distinct(outdated.filter((old) => keyed.some((known) => samePlace(known, old)))), true) ??
    to(present.bySource(delivery), false) ??
    (converted && to(present.bySource(converted), false, converted)) ??
    to(successorsOf(earlier, indexes), false) ??
    to(
      misworded.map((known) => ({ ...known, message: statedMessage(delivery, known.message.rich) })),
      true,
      inDoubt(delivery),
    ) ??
    to(successorsOf(former.bySource(delivery), indexes), false) ??
    []
  );
}

function fits(delivery: Delivery, message: Message): boolean {
  return (
    statesTextOf(delivery, message) &&
    (delivery.context === undefined || sameText(delivery.context, message.context)) &&
    (!delivery.gathered || (isPlural(message) && delivery.ordinal === !!message.ordinal))
  );
}

/** The keys that hold a former message now; else those that hold an edit of it; else the key that it left. */
function successorsOf(formers: Known[], { present, former }: Indexes): Known[] {
  const [first] = formers;
  if (!first) return [];
  const { message } = first;
  const asDelivery = deliveryOf({ source: message, translations: [] });
  const isSame = (known: Known): boolean => sameMessage(known.message, message);
  const holders = present.bySource(asDelivery).filter(isSame);
  if (holders.length > 0) return holders;
  const edited = former.bySource(asDelivery).filter((known) => isSame(known) && isOutdated(known));
  return edited.length > 0 ? distinct(edited) : [first];
}

function isOutdated({ draft, key, message }: Known): boolean {
  const held = draft.messages.get(key)?.message;
  return !!held && !sameMessage(held, message);
}

function samePlace(a: Known, b: Known): boolean {
  return a.draft === b.draft && a.key === b.key;
}

function distinct(found: Known[]): Known[] {
  return [...new Map(found.map((known) => [`${known.draft.stored.name}:${known.key}`, known])).values()];
}
