import { type Changing, Notice, answerOf } from './loading.js';
import type { KeyOf } from './resorting.js';
import type { Stretch } from './rows.js';

/** Some rows that follow each other. */
export interface RowRange {
  start: number;
  count: number;
}

export interface RemoteOptions {
  load(range: RowRange, signal: AbortSignal): unknown;
  keyOf: KeyOf;
  /** Whether an item must stay in the cache, however far from the view it is. */
  keeps(key: unknown): boolean;
  changing: Changing;
}

/** Requests begin and end at multiples of this, so that slow scrolling makes few of them. */
const blockSize = 50;
/** Rows are kept this far to each side of those that came last. */
const cacheReach = 500;
/** After a request was scrolled past, the next waits this many ms to see where the scroll goes. */
const scrollPause = 80;

const includes = ({ start, count }: RowRange, place: number): boolean => place >= start && place < start + count;
const overlap = (a: RowRange, b: RowRange): boolean => a.start < b.start + b.count && b.start < a.start + a.count;

/** Items that stay on a server: which are at hand, which have been asked for, and how many there are. */
export class RemoteItems {
  readonly #options: RemoteOptions;
  readonly #items = new Map<number, unknown>();
  /** The places of items from before a refresh, which show until their successors arrive. */
  #stale = new Set<number>();
  readonly #requests = new Map<RowRange, AbortController>();
  readonly #failures = new Map<RowRange, Notice>();
  readonly #loading = new Notice();
  #wanted?: RowRange;
  #timer?: number;
  #total?: number;
  /** An empty reply has shown that there is no row here, nor beyond. */
  #limit = Infinity;
  /** Without a total that holds, how many rows there are taken to be so far. */
  #reach = 0;
  /** Nothing has been answered since the start or the last refresh. Until then, even a total of 0 is doubted. */
  #unanswered = true;
  #held?: { item: unknown; place: number };
  #heldStandsIn = false;

  constructor(options: RemoteOptions) {
    this.#options = options;
  }

  get total(): number | undefined {
    return this.#total;
  }

  set total(total: number | undefined) {
    this.#options.changing(() => {
      this.#total = total;
      this.#limit = Infinity;
      this.#reach = this.#freshEnd;
      this.#dropWhere((place) => place >= this.#end);
    });
  }

  /** Whether rows that show have yet to be answered for. */
  get isBusy(): boolean {
    return this.#requests.size > 0 || this.#timer !== undefined;
  }

  get hasFailed(): boolean {
    return this.#failures.size > 0;
  }

  /** The items that are at hand, in order. */
  get items(): unknown[] {
    return [...this.#items].sort(([a], [b]) => a - b).map(([, item]) => item);
  }

  get #end(): number {
    return Math.min(this.#limit, this.#total ?? Infinity);
  }

  get #freshEnd(): number {
    return this.#items.keys().reduce((end, place) => (this.#stale.has(place) ? end : Math.max(end, place + 1)), 0);
  }

  /** Undefined while the end has not been found. */
  get #count(): number | undefined {
    if (this.#total !== undefined && this.#total <= this.#limit) return this.#total;
    return this.#reach >= this.#limit ? this.#limit : undefined;
  }

  /** The rows as they stand. An open end is one more row, which is loading. */
  siblings(): { stretches: Stretch[]; siblings: number } {
    const count = this.#count;
    const length = Math.max(count ?? this.#reach + 1, this.hasFailed ? 1 : 0);
    const items = this.#itemsWithHeld(length);
    const failed = [...this.#failures.keys()].flatMap(({ start, count }) => [start, start + count]);
    const edges = [...[...items.keys()].flatMap((place) => [place, place + 1]), ...failed, length];
    const stretches: Stretch[] = [];
    let start = 0;
    for (const end of edges.sort((a, b) => a - b)) {
      if (end <= start || end > length) continue;
      const notice = this.#failures.entries().find(([range]) => includes(range, start))?.[1] ?? this.#loading;
      stretches.push(items.has(start) ? [items.get(start)] : { length: end - start, notice });
      start = end;
    }
    return { stretches, siblings: count ?? -1 };
  }

  /** An item that the user is working in may only have moved out of reach, so it stays unless all rows are here. */
  #itemsWithHeld(length: number): Map<number, unknown> {
    const { keyOf } = this.#options;
    const held = this.#held;
    const complete = !this.#unanswered && !this.#stale.size && this.#items.size >= length;
    this.#heldStandsIn = !!held && !complete && !this.#items.values().some((item) => keyOf(item) === keyOf(held.item));
    return held && this.#heldStandsIn
      ? new Map(this.#items).set(Math.min(held.place, length - 1), held.item)
      : this.#items;
  }

  /** Tells which item the user is working in, if any. */
  hold(held: { item: unknown; place: number } | undefined): void {
    const released = this.#heldStandsIn && held?.item !== this.#held?.item;
    this.#held = held;
    if (released) this.#options.changing(() => {});
  }

  /** Tells which rows are needed now. They are asked for shortly, and requests for others are cancelled. */
  want(range: RowRange | undefined): void {
    const start = Math.floor((range?.start ?? 0) / blockSize) * blockSize;
    const wanted = range && { start, count: Math.ceil((range.start + range.count) / blockSize) * blockSize - start };
    const isPassed = (other: RowRange): boolean => !wanted || !overlap(other, wanted);
    const passed = [...this.#requests.keys()].filter(isPassed);
    this.#wanted = wanted;
    for (const request of passed) this.#cancel(request);
    if (!this.#missing().length) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    } else this.#timer ??= setTimeout(() => this.#ask(), passed.length ? scrollPause : 0);
  }

  /** Asks again for what shows. The rows stay meanwhile. */
  refresh(): void {
    this.#options.changing(() => this.#startOver((place, item) => this.#isNeeded(place, item)));
  }

  /** Starts from nothing, within a change of order. */
  clear(): void {
    this.#reach = 0;
    this.#startOver(() => false);
  }

  #startOver(stays: (place: number, item: unknown) => boolean): void {
    for (const request of this.#requests.keys()) this.#cancel(request);
    this.#failures.clear();
    this.#dropWhere((place, item) => !stays(place, item));
    this.#stale = new Set(this.#items.keys());
    this.#limit = Infinity;
    this.#unanswered = true;
  }

  #isNeeded(place: number, item: unknown): boolean {
    return (!!this.#wanted && includes(this.#wanted, place)) || this.#options.keeps(this.#options.keyOf(item));
  }

  #dropWhere(test: (place: number, item: unknown) => boolean): void {
    for (const [place, item] of this.#items) {
      if (!test(place, item)) continue;
      this.#items.delete(place);
      this.#stale.delete(place);
    }
  }

  #cancel(request: RowRange): void {
    this.#requests.get(request)?.abort();
    this.#requests.delete(request);
  }

  /** The wanted rows that are neither here, nor asked for, nor failed. */
  #missing(): RowRange[] {
    const missing: RowRange[] = [];
    const { start = 0, count = 0 } = this.#wanted ?? {};
    const end = Math.min(start + count, this.#end || (this.#unanswered ? blockSize : 0));
    const spokenFor = [...this.#requests.keys(), ...this.#failures.keys()];
    for (let place = start; place < end; place++) {
      const isHere = this.#items.has(place) && !this.#stale.has(place);
      if (isHere || spokenFor.some((range) => includes(range, place))) continue;
      const last = missing.at(-1);
      if (last && includes(last, place - 1)) last.count++;
      else missing.push({ start: place, count: 1 });
    }
    return missing;
  }

  #ask(): void {
    this.#timer = undefined;
    for (const range of this.#missing()) void this.#request(range);
  }

  async #request(range: RowRange): Promise<void> {
    const { load, changing } = this.#options;
    const controller = new AbortController();
    const retry = (): void => changing(() => this.#failures.clear());
    this.#requests.set(range, controller);
    const answer = await answerOf(() => load(range, controller.signal), 'loadItems', retry);
    if (controller.signal.aborted) return;
    changing(() => {
      this.#requests.delete(range);
      if (answer instanceof Notice) return this.#fail(range, answer);
      this.#unanswered = false;
      if (answer.length) this.#store(range.start, answer.slice(0, range.count));
      else this.#endAt(range.start);
    });
  }

  #fail(range: RowRange, notice: Notice): void {
    this.#failures.set(range, notice);
    this.#dropWhere((place) => includes(range, place));
  }

  /** What a short reply leaves out is missing still, and so is asked for next. */
  #store(start: number, items: unknown[]): void {
    const { keyOf } = this.#options;
    const keys = new Set(items.map(keyOf));
    this.#dropWhere((place, item) => this.#stale.has(place) && keys.has(keyOf(item)));
    items.forEach((item, at) => {
      this.#items.set(start + at, item);
      this.#stale.delete(start + at);
    });
    this.#reach = Math.max(this.#reach, start + items.length);
    this.#dropWhere((place, item) => Math.abs(place - start) > cacheReach && !this.#isNeeded(place, item));
  }

  /** There is nothing at `place`. If that has happened before, the end may be far back, and is found by halves. */
  #endAt(place: number): void {
    const supposed = this.#count ?? this.#reach;
    const again = this.#limit < Infinity;
    this.#limit = Math.min(this.#limit, place);
    this.#dropWhere((other) => other >= place);
    this.#reach = Math.min(supposed, again ? Math.floor((this.#freshEnd + place) / 2) : place);
  }
}
