import Negotiator from "negotiator";
import { closestLanguage } from "../languages.ts";
import type { LanguageMiddlewareOptions, ServerRequest } from "./middleware-types.ts";

/** A header can hold thousands of tags, and matching one that is new takes `Intl` a while. */
const MAX_ACCEPTED = 20;

/** The first language on offer that a request asks for: by query, then cookie, then `Accept-Language`. */
export function requestedLanguage(
  { url = "", headers }: ServerRequest,
  { query, cookie }: Required<LanguageMiddlewareOptions>,
): string | undefined {
  return (
    firstOnOffer([query && parameterIn(url, query), cookie && cookieIn(headers.cookie ?? "", cookie)]) ??
    firstOnOffer(new Negotiator({ headers }).languages().slice(0, MAX_ACCEPTED))
  );
}

function firstOnOffer(tags: (string | false | null | undefined)[]): string | undefined {
  for (const tag of tags) {
    // Matches are cached by tag. A copy, unlike a slice, does not keep the whole header alive there.
    const language = tag && closestLanguage(Buffer.from(tag).toString());
    if (language) return language;
  }
  return undefined;
}

function parameterIn(url: string, name: string): string | null {
  const start = url.indexOf("?");
  return start < 0 ? null : new URLSearchParams(url.slice(start)).get(name);
}

function cookieIn(header: string, name: string): string | undefined {
  const pairs = header.split(";").map((pair) => pair.split("=", 2).map((part) => part.trim()));
  return pairs.find(([key]) => key === name)?.[1]?.replaceAll('"', "");
}
