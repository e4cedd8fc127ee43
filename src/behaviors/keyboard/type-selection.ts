const pause = 1000;

type Key = Pick<KeyboardEvent, 'key' | 'timeStamp' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** Makes a test of whether a name begins with some letters, which ignores case and accents as the locale does. */
export function prefixTest(locale?: string): (name: string, prefix: string) => boolean {
  const { compare } = new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' });
  return (name, prefix) => !compare(name.normalize().slice(0, prefix.length), prefix);
}

/** Finds an item from the first letters of its name. */
export class TypeSelection {
  #typed = '';
  #typedAt = -Infinity;

  /** Whether a key is a letter to search by. A space counts only in the middle of a name. */
  accepts({ key, timeStamp, ctrlKey, metaKey, altKey }: Key): boolean {
    // AltGr, which types letters on many layouts, arrives as Control with Alt.
    if ([...key].length !== 1 || metaKey || (ctrlKey && !altKey)) return false;
    return key !== ' ' || timeStamp - this.#typedAt < pause;
  }

  /** The index that the letters so far lead to, or -1. One letter typed again steps through the names that share it. */
  find(event: Key, count: number, nameAt: (index: number) => string, current: number, locale?: string): number {
    this.#typed = (event.timeStamp - this.#typedAt < pause ? this.#typed : '') + event.key;
    this.#typedAt = event.timeStamp;
    const beginsWith = prefixTest(locale);
    const search = (prefix: string, from: number): number => {
      for (let step = 0; step < count; step++) {
        const index = (from + step) % count;
        if (beginsWith(nameAt(index), prefix)) return index;
      }
      return -1;
    };
    const repeated = [...this.#typed].every((letter) => letter === event.key);
    const whole = this.#typed === event.key ? -1 : search(this.#typed, Math.max(current, 0));
    return whole < 0 && repeated ? search(event.key, current + 1) : whole;
  }
}
