import { FORMS, tokenize, type Message, type Placeholder, type Token } from "@lngkit/core";
import { i18next } from "./state.ts";

export type Values = Record<string, unknown>;

/** A compiled text: it gives a string, or for a rich message an array of parts. */
export type Render = (values: Values) => unknown;

export function compileText(text: string, language: string): Render {
  const tokens = tokenize(text) as (string | Placeholder)[];
  return (values) => {
    let result = "";
    for (const token of tokens) result += typeof token === "string" ? token : fill(token, values, language);
    return result;
  };
}

/** Only the tags of the source message become elements: any other that a translation holds stays text. */
export function compileRich(text: string, language: string, source: Message): Render {
  const tokens = tokenize(text, true);
  const tags = tokenize(FORMS.map((form) => source[form]).join(), true).map(
    (token) => typeof token !== "string" && token.kind !== "placeholder" && token.name,
  );
  return (values) => {
    let next = 0;
    const partsUntil = (closing?: string): unknown[] => {
      const parts: unknown[] = [];
      for (let token: Token | undefined; (token = tokens[next++]);) {
        if (typeof token === "string") parts.push(token);
        else if (token.kind === "placeholder") parts.push(fill(token, values, language));
        else if (token.kind === "close" && token.name === closing) break;
        else if (token.kind === "close" || !tags.includes(token.name)) parts.push(token.raw);
        else {
          const children = token.kind === "open" ? partsUntil(token.name) : [];
          const tag = values[token.name] as ((children: unknown[]) => unknown) | undefined;
          parts.push(...(tag ? [tag(children)] : children));
        }
      }
      return parts;
    };
    return partsUntil();
  };
}

function fill({ raw, name, format }: Placeholder, values: Values, language: string): string {
  const value = values[name];
  // A function is a tag, or what every object inherits, as for {{constructor}}.
  if (value === undefined || typeof value === "function") return raw;
  // Values are never passed as options, so one named `lng` cannot steer the formatter.
  return String((format ? i18next().services.formatter?.format(value, format, language, {}) : value) ?? "");
}
