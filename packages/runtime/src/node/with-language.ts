import { AsyncLocalStorage } from "node:async_hooks";
import { offeredLanguage } from "../languages.ts";
import { loadLanguage } from "../loading.ts";
import { state } from "../state.ts";

/**
 * Loads the closest language on offer and runs the handler in it, across awaits. Other work keeps its own language.
 * @example const subject = await withLanguage(user.language, () => Lng.Mail.Subject);
 */
export async function withLanguage<Result>(language: string, handler: () => Result): Promise<Awaited<Result>> {
  const offered = offeredLanguage(language);
  if (!state.session.loaded.has(offered)) await loadLanguage(offered);
  return await runInLanguage(offered, handler);
}

/** Runs at once, in a language that is loaded. The first copy of the package to get here lends the others its storage. */
export function runInLanguage<Result>(language: string, action: () => Result): Result {
  if (!state.runInLanguage) {
    const storage = new AsyncLocalStorage<string>();
    state.requestLanguage = () => storage.getStore();
    state.runInLanguage = storage.run.bind(storage);
  }
  return state.runInLanguage(language, action);
}
