import { Memory } from '../../behaviors/storage/memory.js';
import { storedWords } from '../../core/store.js';

export interface Places {
  /** Paths such as `/Letters/2002`. */
  favorites: string[];
  recent: string[];
  expanded: boolean;
  hideExtension: boolean;
}

const mostRecent = 5;

/** For pages that have not asked for storage. */
const thisVisit = new Map<string, Places>();

/** What file dialogs remember about one root. */
export class PlaceMemory {
  readonly #memory: Memory;
  readonly #rootName: () => string;

  constructor(dialog: Element, rootName: () => string) {
    this.#rootName = rootName;
    this.#memory = new Memory(dialog, 'places', () => `/${rootName()}`);
  }

  get(): Places {
    const stored = { ...thisVisit.get(this.#rootName()), ...this.#memory.read() };
    return {
      favorites: storedWords(stored.favorites) ?? [],
      recent: storedWords(stored.recent) ?? [],
      expanded: stored.expanded === true,
      hideExtension: stored.hideExtension !== false,
    };
  }

  set(change: Partial<Places>): void {
    const places = { ...this.get(), ...change };
    thisVisit.set(this.#rootName(), places);
    this.#memory.write(places);
  }

  visited(path: string): void {
    this.set({ recent: [...new Set([path, ...this.get().recent])].slice(0, mostRecent) });
  }
}
