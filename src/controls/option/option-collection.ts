import type { AquaOption } from './option.js';

/** A live list of options, as an `HTMLCollection` is. It is also an array, whose methods work on a copy. */
export interface OptionList extends Array<AquaOption> {
  item(index: number): AquaOption | null;
  namedItem(name: string): AquaOption | null;
}

/** A control's options, with the members of an `HTMLOptionsCollection`. */
export interface OptionCollection extends OptionList {
  selectedIndex: number;
  add(element: HTMLElement, before?: HTMLElement | number | null): void;
  remove(index: number): void;
}

type Write = (key: string, value: unknown) => void;

/** An array that always holds what `read` gives, and has `members` besides. What is written to it goes to `write`. */
export function liveList<Members extends object>(
  read: () => AquaOption[],
  members: Members,
  write?: Write,
): OptionList & Members {
  const namedItem = (name: string): AquaOption | null =>
    (name !== '' && read().find((option) => [option.id, option.getAttribute('name')].includes(`${name}`))) || null;
  const list = Object.assign<AquaOption[], Omit<OptionList, keyof AquaOption[]> & Members>([], {
    ...members,
    item: (index) => read()[index >>> 0] ?? null,
    namedItem,
  });
  const own = (key: string | symbol): boolean => key !== 'length' && Object.hasOwn(list, key);
  return new Proxy(list, {
    get(_, key) {
      if (own(key)) return Reflect.get(key in members ? members : list, key);
      const options = read();
      const found = Reflect.get(options, key);
      if (typeof found === 'function' && key !== 'constructor') return found.bind([...options]);
      return found ?? (typeof key === 'string' ? (namedItem(key) ?? undefined) : undefined);
    },
    set(_, key, value) {
      if (typeof key === 'string') write?.(key, value);
      return true;
    },
    has: (_, key) => own(key) || key in read(),
    ownKeys: () => Reflect.ownKeys(read()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
  });
}
