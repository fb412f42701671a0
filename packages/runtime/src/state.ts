import type { Message } from "@lngkit/core";
import { createInstance, type i18n } from "i18next";
import type { Manager, StartOptions } from "./manager-types.ts";
import type { Provider, Texts } from "./provider.ts";

export interface Namespace {
  name: string;
  /** The messages that this run has met, by key. */
  messages: Map<string, Message>;
  /** A library's own provider and source language. */
  provider?: Provider;
  sourceLanguage?: string;
}

/** What one call of `manager.start` set up and has loaded since. */
export interface Session extends Pick<StartOptions, "languages" | "store" | "onMissing" | "onError" | "i18next"> {
  sourceLanguage: string;
  provider?: Provider;
  /** The languages that can be shown at once. */
  loaded: Set<string>;
  /** Each load and what it brought, by `language/namespace`. */
  loads: Record<string, Promise<void>>;
  provided: Record<string, Texts>;
  /** Counts the times that loads were outdated, by a reload or a new catalog. */
  reloads: number;
  /** Stops the watching of each folder. */
  watchers?: Map<string, () => void>;
}

interface State {
  session: Session;
  language: string;
  /** The seam for servers: the language of the current request, which must be loaded. */
  requestLanguage?: () => string | undefined;
  /** Sets what `requestLanguage` gives, for an action and all that it starts. */
  runInLanguage?: <Result>(language: string, action: () => Result) => Result;
  /** Counts changes to the translations; what was compiled before one is outdated. */
  revision: number;
  /** Counts starts, reloads and late loads: the times when a language that is on show may get other texts. */
  edition?: number;
  /** What i18next holds at this revision, flattened, by `language/namespace`. */
  indexes: Record<string, Texts>;
  namespaces: Map<string, Namespace>;
  listeners: Set<(language: string) => void>;
  /** Settles once every load so far has. */
  idle?: Promise<void>;
  manager?: Manager;
}

export function newSession(sourceLanguage: string, languages: readonly string[]): Session {
  return { sourceLanguage, languages, loaded: new Set(), loads: {}, provided: {}, reloads: 0 };
}

/** All that changes. Every copy of the package in a process shares it, so its shape may only grow. */
export const state: State = ((globalThis as Record<symbol, State | undefined>)[Symbol.for("lngkit")] ??= {
  session: newSession("en", ["en"]),
  language: "en",
  revision: 0,
  indexes: {},
  namespaces: new Map(),
  listeners: new Set(),
});

export function currentLanguage(): string {
  return state.requestLanguage?.() ?? state.language;
}

/** The app's instance, or else one of our own. That is made on first use, as it resets i18next's shared logger. */
export function i18next(): i18n {
  return (state.session.i18next ??= follow(createInstance({ initAsync: false }, () => {})));
}

/** Keeps compiled messages in step with an instance's resources, whoever changes them. */
export function follow(instance: i18n): i18n {
  instance.store.on("added removed" as "added", invalidate);
  return instance;
}

export function invalidate(): void {
  state.revision++;
  state.indexes = {};
}

export function report(error: unknown): void {
  try {
    (state.session.onError ?? console.error)(error);
  } catch (thrown) {
    // No caller is there to catch this either, and a request or a read must go on.
    console.error(thrown);
  }
}

/** Runs the app's code where its failure must not stop ours. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    report(error);
    return undefined;
  }
}

export function notify(isNewEdition?: boolean): void {
  if (isNewEdition) state.edition = (state.edition ?? 0) + 1;
  for (const listener of [...state.listeners]) attempt(() => listener(state.language));
}
