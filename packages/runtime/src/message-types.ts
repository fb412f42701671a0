interface Annotations {
  /** Separates two meanings of one text. */
  readonly context?: string;
  /** For the translator; no part of the identity. */
  readonly note?: string;
}

interface PlainDescriptor extends Annotations {
  readonly text: string;
  readonly other?: never;
}

interface PluralDescriptor extends Annotations {
  readonly text?: never;
  /** Chooses the form by rank (1st, 2nd) and not by amount. */
  readonly ordinal?: boolean;
  readonly zero?: string;
  readonly one?: string;
  readonly two?: string;
  readonly few?: string;
  readonly many?: string;
  readonly other: string;
}

/** A message with more to it than its text: a context, a note or plural forms. */
export type Descriptor = PlainDescriptor | PluralDescriptor;

export type Source = string | Descriptor;

/** What `message()` and `rich()` return. `$source` tells it from a group, whose names cannot start with `$`. */
export interface DeclaredMessage<S extends Source = Source, Rich extends boolean = boolean> {
  readonly $source: S;
  readonly rich: Rich;
}

type Unwrapped<S> = S extends { readonly $source: infer Inner } ? Inner : S;

type TextsOf<S> = S extends string
  ? S
  : Extract<S[keyof S & ("text" | "zero" | "one" | "two" | "few" | "many" | "other")], string>;

type Texts<S> = TextsOf<Unwrapped<S>>;

type PlaceholderNames<Text, Found = never> = Text extends `${string}{{${infer Body}}}${infer Rest}`
  ? PlaceholderNames<Rest, Found | (Body extends `${infer Name},${string}` ? Name : Body)>
  : Found;

type TagNames<Text, Found = never> = Text extends `${string}<${infer Rest}`
  ? TagNames<Rest, Found | (Rest extends `${infer Body}>${string}` ? TagName<Body> : never)>
  : Found;

type TagName<Body> = Body extends `${infer Name}${"/" | " "}`
  ? TagName<Name>
  : Body extends "" | `${number}${string}` | `${string}${Punctuation}${string}`
    ? never
    : Body;

type Punctuation = " " | "\n" | "/" | "<" | "=" | "@" | "." | "," | ":" | "-" | "+" | "!" | "?" | "#" | "{" | "(" | "'";

type Count<S> = [Extract<Unwrapped<S>, { other: string }>] extends [never] ? never : "count";

/** Anything but `null` and `undefined`, which would leave a hole in the sentence. */
type Value = string | number | bigint | boolean | object;

type Tag = (children: string[]) => unknown;

/** A text that TypeScript has widened to `string` may need any values. */
type Unchecked<S, Member> = string extends Texts<S> ? Readonly<Record<string, Member>> : unknown;

export type ValueNames<S> = PlaceholderNames<Texts<S>> | Count<S>;

export type Values<S> = { readonly [Name in ValueNames<S> & string]: Name extends Count<S> ? number : Value };

export type RichValues<S, TagValue = Tag> = Values<S> & {
  readonly [Name in TagNames<Texts<S>> & string]: TagValue;
} & Unchecked<S, TagValue | Value>;

export type TextArguments<S> = [ValueNames<S>] extends [never]
  ? string extends Texts<S>
    ? [values?: object]
    : []
  : [values: Values<S> & Unchecked<S, Value>];

export type RichArguments<S, Given> = [ValueNames<S> | TagNames<Texts<S>>] extends [never]
  ? [values?: Given]
  : [values: Given];

/** The parts of a rich message: texts, and whatever its tag functions return. */
export type RichParts<Given> = (string | Returned<Given[keyof Given]>)[];

type Returned<Member> = Member extends (children: never) => infer Part ? Part : never;
