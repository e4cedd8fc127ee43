import { hostOf } from '../../core/nodes.js';
import { rendered } from '../../core/rendered.js';
import { contains, flatPath } from '../../core/tree.js';
import { type LayerHost, type QueuedLayer, type SheetHost, sheetHosts } from '../layer/layer-host.js';
import { slide } from './slide.js';

/** Outside a window, a page's sheets take turns. */
const pageQueues = new WeakMap<Document, QueuedLayer[]>();

/** Shows a layer as a sheet: it waits its turn, and slides from under its window's title bar or the page's top. */
export class SheetShowing implements LayerHost {
  readonly #sheet: QueuedLayer;
  readonly #window?: SheetHost;
  readonly #queue: QueuedLayer[];
  #attached = false;
  #leaving = false;

  constructor(sheet: QueuedLayer) {
    const pageQueue = pageQueues.get(sheet.ownerDocument) ?? [];
    pageQueues.set(sheet.ownerDocument, pageQueue);
    this.#sheet = sheet;
    this.#window = sheetHosts.nearest(sheet);
    this.#queue = this.#window?.queue ?? pageQueue;
  }

  get element(): Element | undefined {
    return this.#window?.element;
  }

  takeTurn(): boolean {
    if (!this.#queue.includes(this.#sheet)) this.#queue.push(this.#sheet);
    return this.#queue[0] === this.#sheet && !this.#leaving;
  }

  giveUpTurn(wantedAgain: boolean): boolean {
    if (this.#leaving) return true;
    const place = this.#queue.indexOf(this.#sheet);
    if (place >= 0) this.#queue.splice(place, 1);
    if (wantedAgain) this.#queue.push(this.#sheet);
    if (place === 0) void this.#queue[0]?.show();
    return wantedAgain;
  }

  block(sheet: QueuedLayer, dialog: HTMLDialogElement): (() => void) | undefined {
    const { fullscreenElement } = sheet.ownerDocument;
    // Only a layer that blocks the page can be seen over a fullscreen element.
    const free = fullscreenElement && !contains(fullscreenElement, sheet) ? undefined : this.#window?.block?.(sheet);
    this.#attached = !!free;
    sheet.setState('attached', this.#attached);
    if (free) dialog.show();
    this.resized();
    return free;
  }

  opened(): void {
    void slide(this.#sheet, 'in');
  }

  resized(): void {
    if (this.#attached) this.#window?.presented?.(rendered(this.#sheet, '.frame'));
  }

  isHidden(): boolean {
    const window = this.element;
    const seat = window && flatPath(this.#sheet).find((node) => hostOf(node) === window && node.localName !== 'slot');
    return !!seat && !seat.checkVisibility();
  }

  leave(dialog: HTMLDialogElement): Promise<void> | undefined {
    const gone = (): void => {
      this.#leaving = dialog.inert = false;
      this.#sheet.setState('attached', false);
      this.#window?.vacate?.();
    };
    const leaving = this.#sheet.isConnected ? slide(this.#sheet, 'out') : undefined;
    if (!leaving) return void gone();
    // It is closed already: what slides away is only its picture.
    this.#leaving = dialog.inert = true;
    return leaving.then(gone);
  }
}
