import type { Catalog, DeclaredMessage } from "@lngkit/runtime";
import type { CatalogRoot, Member, MemberName, RichArguments, RichValues, Source } from "@lngkit/runtime/internal";
import type { ReactElement, ReactNode } from "react";

/**
 * What `useLng` gives: a catalog whose rich messages are React elements.
 * @example function Title({ t }: { t: ReactCatalog<typeof Lng> })
 */
export type ReactCatalog<C extends Catalog> =
  C extends Catalog<infer Namespace, infer Tree> ? ReactRoot<Namespace> & ReactMembers<Tree> : never;

interface ReactRoot<Namespace extends string> extends Omit<CatalogRoot<Namespace>, "rich"> {
  /**
   * An inline message with tags, as an element.
   * @example t.rich("Read the <link>terms</link>", { link: <a href="/terms" /> })
   */
  readonly rich: <const S extends Source | DeclaredMessage>(message: S, ...values: Arguments<S>) => ReactElement;
}

type Tag = ReactElement | ((children: ReactNode) => ReactNode);

type Arguments<S> = RichArguments<S, RichValues<S, Tag>>;

type ReactMembers<Tree> = Tree extends readonly unknown[]
  ? { readonly [Index in keyof Tree]: ReactMember<Tree[Index]> }
  : { readonly [Name in keyof Tree as MemberName<Tree, Name>]: ReactMember<Tree[Name]> };

type ReactMember<Node> =
  Node extends DeclaredMessage<Source, true>
    ? (...values: Arguments<Node>) => ReactElement
    : Node extends string | DeclaredMessage
      ? Member<Node>
      : ReactMembers<Node>;
