import { fallbackChain, loadLanguage, state } from "@lngkit/runtime/internal";

/** React renders again before it turns to an error boundary. A failure lasts this long, so that it meets the same one. */
const FAILURE_MS = 1000;

interface Attempt {
  settled: Promise<void>;
  failure?: { error: unknown; time: number };
}

const attemptsBySession = new WeakMap<object, Map<string, Attempt>>();

/** Suspends the render until a language is loaded, and throws the error of a load that failed. */
export function suspendForLanguage(language: string): void {
  const { session } = state;
  if (session.loaded.has(language)) return;
  const attempts = attemptsBySession.get(session) ?? new Map<string, Attempt>();
  attemptsBySession.set(session, attempts);
  let attempt = attempts.get(language);
  if (!attempt || (attempt.failure && performance.now() - attempt.failure.time > FAILURE_MS)) {
    attempts.set(language, (attempt = startLoading(language)));
  }
  throw attempt.failure ? attempt.failure.error : attempt.settled;
}

/** Suspends the render while a catalog that was declared late has its first load. The manager reports a failure. */
export function suspendForNamespace(name: string, language: string): void {
  const { loads, provided } = state.session;
  const namespace = state.namespaces.get(name);
  for (const supplier of namespace ? fallbackChain(namespace, language) : []) {
    const id = `${supplier}/${name}`;
    if (loads[id] && !provided[id]) throw loads[id].catch(() => {});
  }
}

function startLoading(language: string): Attempt {
  const attempt: Attempt = {
    settled: loadLanguage(language).catch((error: unknown) => {
      attempt.failure = { error, time: performance.now() };
    }),
  };
  return attempt;
}
