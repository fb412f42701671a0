import { ts } from "ts-morph";

const entities = new Map<string, string>();

/** What JSX shows for a text: lines lose the space around their breaks, and those that remain are joined by one. */
export function shownText(raw: string): string {
  const lines = raw.split(/[ \t]*[\r\n][ \t\r\n]*/);
  return decodeEntities(lines.filter((line) => line !== "").join(" "));
}

export function decodeEntities(text: string): string {
  return text.replace(/&(#\d+|#x[\da-fA-F]+|\w+);/g, (entity) => {
    if (!entities.has(entity)) entities.set(entity, compiled(entity));
    return entities.get(entity) ?? entity;
  });
}

/** The compiler has the table of entities, and shows it only in its output. */
function compiled(entity: string): string {
  const codePoint = Number(`0${entity.slice(2, -1)}`);
  if (entity[1] === "#") return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
  const { outputText } = ts.transpileModule(`<a>${entity}</a>`, {
    fileName: "entity.tsx",
    compilerOptions: { jsx: ts.JsxEmit.React },
  });
  return JSON.parse(/null, (".*")\)/.exec(outputText)?.[1] ?? JSON.stringify(entity)) as string;
}
