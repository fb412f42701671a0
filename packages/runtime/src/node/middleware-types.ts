export interface LanguageMiddlewareOptions {
  /** The query parameter that names a language; `lng` by default. `false` reads none. */
  query?: string | false;
  /** The cookie that names a language; `lng` by default. `false` reads none, and keeps `Cookie` out of `Vary`. */
  cookie?: string | false;
}

// The parts of Node's types that the middleware uses, so that this entry compiles without @types/node.

export interface Emitter {
  emit(event: string | symbol, ...values: unknown[]): boolean;
}

export interface ServerRequest extends Emitter {
  url?: string | undefined;
  headers: { cookie?: string | undefined; "accept-language"?: string | undefined };
}

export interface ServerResponse extends Emitter {
  readonly headersSent: boolean;
  getHeader(name: string): number | string | string[] | undefined;
  setHeader(name: string, value: string): unknown;
}

export type LanguageMiddleware = (request: ServerRequest, response: ServerResponse, next: () => void) => void;
