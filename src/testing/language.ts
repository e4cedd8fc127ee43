/** What JavaScript has gained since Node 20, as far as the elements use it. */
import { supply } from './supply.js';

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Unlike the real ones these are not lazy, so they need an iterator that ends. */
function supplyIteratorHelpers(): void {
  const iterators: Iterable<unknown> = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  type Visit = (item: unknown, index: number) => unknown;
  supply(iterators, {
    toArray() {
      return [...this];
    },
    flatMap(visit: (item: unknown, index: number) => Iterable<unknown>) {
      return [...this].flatMap((item, index) => [...visit(item, index)]).values();
    },
    map(visit: Visit) {
      return [...this].map(visit).values();
    },
    filter(visit: Visit) {
      return [...this].filter(visit).values();
    },
  });
  for (const name of ['some', 'every', 'find', 'reduce', 'forEach'] as const) {
    supply(iterators, {
      [name](...values: unknown[]) {
        return Reflect.apply(Array.prototype[name], [...this], values);
      },
    });
  }
}

export function supplyLanguage(): void {
  supply(Map, { groupBy });
  supply(Object, {
    groupBy: (items: Iterable<unknown>, keyOf: () => string) => Object.fromEntries(groupBy(items, keyOf)),
  });
  supply(Promise, {
    withResolvers() {
      const settlers = {};
      const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
      return { promise, ...settlers };
    },
  });
  supply(Set.prototype, {
    union(other: Set<unknown>) {
      return new Set([...this, ...other.keys()]);
    },
    intersection(other: Set<unknown>) {
      return new Set([...this].filter((item) => other.has(item)));
    },
    difference(other: Set<unknown>) {
      return new Set([...this].filter((item) => !other.has(item)));
    },
  });
  supplyIteratorHelpers();
}
