const storeVersion = 1;

/** Its fields can be anything, so the reader checks each. */
export type StoredState = Record<string, unknown>;

const isRecord = (value: unknown): value is StoredState =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/**
 * What is remembered under one key of local storage: `{ version, [section]: { [id]: state } }`. Storage that is missing,
 * full, blocked or corrupt only means that nothing is remembered. Data of a newer version is neither read nor changed.
 */
export class Store {
  readonly #key: string;

  constructor(key: string) {
    this.#key = key;
  }

  #load(): StoredState | undefined {
    try {
      const data: unknown = JSON.parse(localStorage.getItem(this.#key) ?? '');
      if (isRecord(data) && typeof data.version === 'number') return data.version > storeVersion ? undefined : data;
    } catch {
      // Nothing there, or nothing that can be read.
    }
    return {};
  }

  /** The stored state, or an empty one. */
  read(section: string, id: string): StoredState {
    const states = this.#load()?.[section];
    const state = isRecord(states) && states[id];
    return isRecord(state) ? state : {};
  }

  write(section: string, id: string, state: object): void {
    const data = this.#load();
    if (!data) return;
    const states = { ...(isRecord(data[section]) ? data[section] : {}), [id]: state };
    try {
      localStorage.setItem(this.#key, JSON.stringify({ ...data, version: storeVersion, [section]: states }));
    } catch {
      // The page goes on without memory.
    }
  }
}

export const storedNumber = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

export const storedWords = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.filter((word) => typeof word === 'string') : undefined;
