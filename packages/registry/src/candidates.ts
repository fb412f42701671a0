import { identityOf, type Message } from "@lngkit/core";
import { append } from "./multimap.ts";
import { mainText } from "./translation.ts";

/** Things that belong to a message, found by that message. Among equal messages, the nearest key wins. */
export class Candidates<Item> {
  readonly #lists = new Map<string, Item[]>();
  readonly #texts = new Set<string | undefined>();
  readonly #taken = new Set<Item>();
  /** How many items at the head of a list are taken, so that many equal messages stay linear. */
  readonly #skipped = new Map<Item[], number>();

  get isEmpty(): boolean {
    return this.#lists.size === 0;
  }

  add(namespace: string, key: string, message: Message, item: Item): void {
    this.#texts.add(mainText(message));
    for (const address of addressesOf(namespace, key, message)) append(this.#lists, address, item);
  }

  /** Prefers an item that no other key has taken, and else shares one. */
  take(namespace: string, key: string, message: Message): Item | undefined {
    if (!this.#texts.has(mainText(message))) return undefined;
    for (const address of addressesOf(namespace, key, message)) {
      const list = this.#lists.get(address);
      if (!list) continue;
      let index = this.#skipped.get(list) ?? 0;
      while (index < list.length - 1 && this.#taken.has(list[index] as Item)) index++;
      this.#skipped.set(list, index);
      this.#taken.add(list[index] as Item);
      return list[index];
    }
    return undefined;
  }
}

/** From near to far: the same place, the same key, the same member name, the same parent, anywhere. */
function addressesOf(namespace: string, key: string, message: Message): string[] {
  const identity = identityOf(message);
  const dot = key.lastIndexOf(".") + 1;
  const places = [
    `place ${namespace}:${key}`,
    `key ${key}`,
    `name ${key.slice(dot)}`,
    `parent ${key.slice(0, dot)}`,
    "",
  ];
  return places.map((place) => identity + place);
}
