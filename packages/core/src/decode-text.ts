import { invalidFile, positionAt } from "./diagnostic.ts";

const REPLACEMENT = "\ufffd";

/** Decodes a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. A code page is never guessed. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw invalidFile(file, "The file is encoded as UTF-32. Save it as UTF-8.");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const cause = encoding === "utf-8" ? "It may be in a legacy code page such as Windows-1252" : "It may be cut off";
    const message = `The file is not valid ${encoding.toUpperCase()}. ${cause}. Save it as UTF-8.`;
    throw invalidFile(file, message, positionAt(text, text.indexOf(REPLACEMENT)));
  }
}

/** Like `decodeText`, but a byte that is not valid becomes U+FFFD: for files of which only a part matters. */
export function decodeTextLoosely(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  return new TextDecoder(encoding === "utf-32" ? "utf-16le" : encoding).decode(bytes);
}

export function encodingOf([a, b, c, d]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}
