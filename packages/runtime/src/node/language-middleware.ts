import { loadLanguage } from "../loading.ts";
import { report, state } from "../state.ts";
import type { Emitter, LanguageMiddleware, LanguageMiddlewareOptions, ServerResponse } from "./middleware-types.ts";
import { requestedLanguage } from "./requested-language.ts";
import { runInLanguage } from "./with-language.ts";

const LANGUAGE = Symbol.for("lngkit.language");

/**
 * Runs the rest of a request in the language that its query, cookie or `Accept-Language` asks for.
 * If that fails to load, `onError` hears of it and the request is served in the app's language.
 * @example app.use(languageMiddleware());
 */
export function languageMiddleware(options: LanguageMiddlewareOptions = {}): LanguageMiddleware {
  const { query = "lng", cookie = "lng" } = options;
  const varyOn = cookie ? ["Accept-Language", "Cookie"] : ["Accept-Language"];

  return (request, response, next) => {
    const proceed = (language: string): void => {
      if (!response.headersSent) {
        response.setHeader("Content-Language", language);
        addToVary(response, varyOn);
      }
      emitIn(language, request);
      emitIn(language, response);
      runInLanguage(language, next);
    };
    const wanted = requestedLanguage(request, { query, cookie }) ?? state.language;
    if (state.session.loaded.has(wanted)) proceed(wanted);
    else void loadOrFallBack(wanted).then(proceed);
  };
}

async function loadOrFallBack(language: string): Promise<string> {
  try {
    await loadLanguage(language);
    return language;
  } catch (error) {
    report(error);
    return state.language;
  }
}

function addToVary(response: ServerResponse, names: string[]): void {
  const present = String(response.getHeader("Vary") ?? "").match(/[^\s,]+/g) ?? ([] as string[]);
  if (present.includes("*")) return;
  const absent = names.filter((name) => !present.some((known) => known.toLowerCase() === name.toLowerCase()));
  response.setHeader("Vary", [...present, ...absent].join(", "));
}

/** Stream events come from the socket, whose context is older than the request. A later middleware has the last word. */
function emitIn(language: string, emitter: Emitter & { [LANGUAGE]?: string }): void {
  if (!emitter[LANGUAGE]) {
    const emit = emitter.emit.bind(emitter);
    emitter.emit = (...event) => runInLanguage(emitter[LANGUAGE] as string, () => emit(...event));
  }
  emitter[LANGUAGE] = language;
}
