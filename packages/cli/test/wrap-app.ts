/** Components with hard-coded text of every kind that `lng wrap` rewrites. */
export const APP = String.raw`"use client";
import { Component, memo, useEffect, useMemo, type ReactNode } from "react";

interface Props {
  user: { name: string; nick?: string | null };
  count: number;
  flag: boolean;
  badge: ReactNode;
}

const Link = ({ to, children }: { to: string; children: ReactNode }) => <a href={to}>{children}</a>;
const Shout = ({ children }: { children: string }) => <b>{children.toUpperCase()}</b>;
const Icon = () => <svg />;

export function Sentences({ user, count, flag, badge }: Props) {
  return (
    <main title="Fish &amp; chips \ today">
      <h1>
        Welcome back,
        dear {user.name}!
      </h1>
      <p>Known as {user.nick} here</p>
      <p>Your status is {flag} and {badge} today</p>
      <p>
        Read the <a href="/terms" title="Our terms of use">terms <em>and rules</em></a>,{" "}
        <Link to="/faq">the answers</Link>
        {/* legal asked for this */}
        <br />
        or run <code>npm i</code> with <strong>{count}</strong>.
      </p>
      <p>Say it <Shout>very loudly</Shout> now</p>
      <button><Icon /> Save&nbsp;&quot;all&quot; that&#39;s new &hellip; </button>
      <p>You have {count} {count === 1 ? "new message" : "new messages"} {flag && <b>Hurry up</b>} waiting</p>
      <div>Before the list<ul><li>First item</li></ul>After the list</div>
      <select><option>Choose one of {count}</option></select>
    </main>
  );
}

export const Strings = memo(({ user, count, flag }: Props) => (
  <p title={count + count + " items are left for " + user.nick} aria-label={"You owe " + count + count + " coins"}>
    {${"`Signed in as ${user.nick} with ${flag} and ${count}`"}}
  </p>
));

function useHint(count: number) {
  useEffect(() => alert("The page has loaded"), []);
  return useMemo(() => ({ label: ${"`Pick ${count} more items`"} }), [count]);
}

export function Callbacks({ count, count: t }: Props) {
  const { label } = useHint(count);
  return <ul title={label}>{[1, 2].map((n) => <li key={n}>Row number {n + t}</li>)}</ul>;
}

export class Legacy extends Component<Props> {
  render() {
    return <p>Ask <a href="/help">our <b>kind</b> team</a> about {this.props.badge}<br />at any time</p>;
  }
}

export const Defaults = ({ title = "No title yet" }: Props & { title?: string }) => <h2>{title}</h2>;
`;

export const RENDER = `import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as app from "./out/app.js";

const cases = [
  { user: { name: "Ada <b>", nick: "{{ada}}" }, count: 1, flag: true, badge: createElement("i", null, "gold") },
  { user: { name: "", nick: null }, count: 0, flag: false, badge: ["a", 0, null] },
  { user: { name: "Bo" }, count: 2, flag: false, badge: undefined },
];
for (const component of Object.values(app)) {
  for (const props of cases) console.log(renderToStaticMarkup(createElement(component, props)));
}
`;
