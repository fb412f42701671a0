import type {
  DeclaredMessage,
  RichArguments,
  RichParts,
  RichValues,
  Source,
  TextArguments,
  ValueNames,
} from "./message-types.ts";
import type { Backend, Provider } from "./provider.ts";

/** A read-only view of a tree of messages in the current language, with `text` and `rich` for inline messages. */
export type Catalog<Namespace extends string = string, Tree = unknown> = CatalogRoot<Namespace> & Members<Tree>;

/** For a published library that brings its own translations. */
export interface CatalogOptions {
  /** Supplies what the app's provider does not. */
  provider?: Provider | Backend;
  /** The language of the texts in the code, where it is not the app's. */
  sourceLanguage?: string;
}

export interface CatalogRoot<Namespace extends string> {
  readonly $namespace: Namespace;
  /**
   * A message that is written where it is used.
   * @example Lng.text("Signed in as {{user}}", { user })
   */
  readonly text: TextFunction;
  /**
   * An inline message with tags, as an array of parts.
   * @example Lng.rich("Read the <link>terms</link>", { link: (children) => anchor(children) })
   */
  readonly rich: RichFunction;
}

// These two have public names so that a library can emit declarations for `export const t = Lng.text`.

export interface TextFunction {
  <const S extends Source | DeclaredMessage<Source, false>>(message: S, ...values: TextArguments<S>): string;
}

export interface RichFunction {
  <const S extends Source | DeclaredMessage, Given extends RichValues<S>>(
    message: S,
    ...values: RichArguments<S, Given>
  ): RichParts<Given>;
}

type Members<Tree> = Tree extends readonly unknown[]
  ? { readonly [Index in keyof Tree]: Member<Tree[Index]> }
  : { readonly [Name in keyof Tree as MemberName<Tree, Name>]: Member<Tree[Name]> };

/** Leaves out what a class has besides its static fields. */
export type MemberName<Tree, Name extends keyof Tree> = Tree[Name] extends (...parameters: never) => unknown
  ? never
  : Exclude<Name, symbol | (Tree extends abstract new (...parameters: never) => unknown ? "prototype" : never)>;

export type Member<Node> =
  Node extends DeclaredMessage<Source, true>
    ? <Given extends RichValues<Node>>(...values: RichArguments<Node, Given>) => RichParts<Given>
    : Node extends string | DeclaredMessage
      ? [ValueNames<Node>] extends [never]
        ? string
        : (...values: TextArguments<Node>) => string
      : Members<Node>;
