import type { Diagnostic, Message } from "@lngkit/core";
import type { Span } from "../summary/summary.ts";
import type { Content } from "./contents.ts";

export interface Place {
  file: string;
  start: number;
  /** Where the whole call starts; `// lng-ignore` counts above that line too. */
  anchor?: number;
}

/** A diagnostic whose line is not worked out yet. */
export type Problem = Place & Pick<Diagnostic, "level" | "code" | "message">;

/** One place at which the code states a message. */
export interface Occurrence extends Place {
  namespace: string;
  key: string;
  message: Message;
}

/** A catalog leaves the bindings here, and only its type can lead on. */
export interface Handover extends Span {
  file: string;
  contents: Content[];
  /** It is the receiver of a method that may pass its contents to a callback. */
  receiver: boolean;
}

export interface MemberRead extends Place {
  namespace: string;
  path: string[];
  called: boolean;
  atImport: boolean;
}

type ListName = Exclude<keyof Findings, "lists" | "add" | "error">;
type Lists = Partial<Record<ListName, unknown[]>>;

/** All that linking finds in the code. */
export class Findings {
  readonly occurrences: Occurrence[] = [];
  readonly problems: Problem[] = [];
  readonly handovers: Handover[] = [];
  readonly reads: MemberRead[] = [];
  /** Inline messages that are read at module level. */
  readonly frozen: Place[] = [];
  /** The files that make a type from a catalog. */
  readonly typeUsers: string[] = [];
  /** Where each namespace is declared. */
  readonly namespaces: (Place & { namespace: string })[] = [];

  /** The lists that are not empty, as plain JSON. */
  lists(): Lists {
    return Object.fromEntries(Object.entries(this).filter(([, list]) => (list as unknown[]).length > 0));
  }

  add(lists: Lists): void {
    for (const name in lists)
      for (const item of lists[name as ListName] ?? []) (this[name as ListName] as unknown[]).push(item);
  }

  error(code: string, place: Place, message: string): void {
    this.problems.push({ level: "error", code, file: place.file, start: place.start, anchor: place.anchor, message });
  }
}
