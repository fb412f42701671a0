import { identityOf, type Message } from "./message.ts";

/**
 * Eight base-36 digits that depend on the message alone.
 * Stored files hold these ids, so the algorithm can never change.
 */
export function messageId(message: Message): string {
  const identity = identityOf(message);
  return fourDigits(identity, 0x9e3779b1) + fourDigits(identity, 0x85ebca77);
}

function fourDigits(text: string, multiplier: number): string {
  let state = multiplier;
  // Two rounds past the end read 0, and spread the last characters over all bits.
  for (let index = 0; index < text.length + 2; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), multiplier);
    state ^= state >>> 15;
  }
  return ((state >>> 0) % 36 ** 4).toString(36).padStart(4, "0");
}
