import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";

type Tag = (children: ReactNode[]) => ReactNode;

/** React throws if one of these has children, which a translation such as `a<br>b` would give it. */
const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Children that are passed one by one need no keys. */
export function fragmentOf(parts: ReactNode[]): ReactElement {
  return createElement(Fragment, null, ...parts);
}

/** The values of a message, with each element and function as the kind of tag that the runtime calls. */
export function withReactTags(values: object | undefined): object | undefined {
  let adapted: Record<string, unknown> | undefined;
  for (const [name, value] of Object.entries(values ?? {})) {
    const tag = tagOf(value);
    if (tag) (adapted ??= { ...values })[name] = tag;
  }
  return adapted ?? values;
}

function tagOf(value: unknown): Tag | undefined {
  if (typeof value === "function") return (children) => value(children[0] === undefined ? null : fragmentOf(children));
  if (!isValidElement(value)) return undefined;
  const isVoid = typeof value.type === "string" && VOID_ELEMENT.test(value.type);
  return (children) => (isVoid ? fragmentOf([value, ...children]) : cloneElement(value, undefined, ...children));
}
