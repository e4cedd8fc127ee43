/** The stretch in which two texts differ. */
export interface Difference {
  at: number;
  removed: string;
  added: string;
}

export function difference(before: string, after: string): Difference {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { at: head, removed: before.slice(head, before.length - tail), added: after.slice(head, after.length - tail) };
}

/**
 * One state of a text. Of all the versions that came from one another, only the one last used holds its whole text.
 * Each of the others holds how it differs from a neighbour, so a long history of a long text stays small.
 */
export class TextVersion {
  #held: string | (Difference & { neighbour: TextVersion });

  constructor(text: string) {
    this.#held = text;
  }

  get text(): string {
    return TextVersion.#unfold(this);
  }

  /** The version that has this other text. */
  changedTo(text: string): TextVersion {
    const own = this.text;
    if (text === own) return this;
    const next = new TextVersion(text);
    this.#held = { ...difference(text, own), neighbour: next };
    return next;
  }

  /** Hands the whole text along from the version that has it, turning each difference round on the way. */
  static #unfold(wanted: TextVersion): string {
    const way = [];
    let version = wanted;
    while (typeof version.#held !== 'string') {
      way.push({ version, ...version.#held });
      version = version.#held.neighbour;
    }
    let text = version.#held;
    for (const { version, neighbour, at, removed, added } of way.reverse()) {
      text = text.slice(0, at) + added + text.slice(at + removed.length);
      neighbour.#held = { at, removed: added, added: removed, neighbour: version };
    }
    return (wanted.#held = text);
  }
}
