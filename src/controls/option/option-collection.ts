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

/** An array that always holds what `read` gives, and has `members` besides. What is written to it goes to `write`. */
export function liveList<Members extends object>(
  read: () => AquaOption[],
  members: Members,
  write?: (key: string, value: unknown) => void,
): OptionList & Members {
  const namedItem = (name: string): AquaOption | null =>
    read().find((option) => name !== '' && [option.id, option.getAttribute('name')].includes(`${name}`)) ?? null;
  const extras = Object.assign(members, { namedItem, item: (index: number) => read()[index >>> 0] ?? null });
  const list = new Proxy<AquaOption[]>([], {
    get(_, key) {
      if (Object.hasOwn(extras, key)) return Reflect.get(extras, key);
      const found = Reflect.get(read(), key) ?? namedItem(String(key)) ?? undefined;
      return typeof found === 'function' && key !== 'constructor' ? found.bind([...read()]) : found;
    },
    set(_, key, value) {
      write?.(String(key), value);
      return true;
    },
    has: (_, key) => key in extras || key in read(),
    ownKeys: () => Reflect.ownKeys(read()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
  });
  return list as OptionList & Members;
}
