/** The map's value for a key, which is made and stored the first time. */
export function obtain<Key, Item>(map: Map<Key, Item>, key: Key, make: () => NoInfer<Item>): Item {
  let item = map.get(key);
  if (item === undefined) map.set(key, (item = make()));
  return item;
}
