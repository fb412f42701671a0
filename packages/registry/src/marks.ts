import { formsOf, tokenize, type Message, type Placeholder, type Tag } from "@lngkit/core";

/** What a text holds besides its words. */
export type Mark = Placeholder | Tag;

export function marksIn(text: string, rich: boolean | undefined): Mark[] {
  return tokenize(text, rich).filter((token) => typeof token !== "string");
}

export function marksOf(message: Message, rich: boolean | undefined): Mark[] {
  return formsOf(message).flatMap(([, text]) => marksIn(text, rich));
}

/** Equal for two marks that stand for the same thing, whatever their formats. */
export function nameOf({ kind, name }: Mark): string {
  return kind === "placeholder" ? `{{${name}}}` : `${kind} ${name}`;
}

export function hasNamesakeIn(others: Mark[]): (mark: Mark) => boolean {
  return (mark) => others.some((other) => other.kind === mark.kind && other.name === mark.name);
}

/** A mark's format, without the spaces that mean nothing. */
export function formatOf(mark: Mark): string {
  return mark.kind === "placeholder" ? (mark.format ?? "").replace(/\s/g, "") : "";
}
