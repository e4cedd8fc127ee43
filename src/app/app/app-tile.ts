import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { listen } from '../../core/events.js';
import { say } from '../../core/strings.js';
import type { AquaDockItem } from '../../windows/dock-item/dock-item.js';

interface App extends BaseElement {
  readonly name: string;
  readonly icon: string;
  readonly running: boolean;
  readonly persistent: boolean;
  launch(): void;
  quit(): unknown;
}

/** An application's tile: the Dock's own item for it, or else one that is added. */
export class AppTile implements ReactiveController {
  readonly #app: App;
  #tile?: AquaDockItem;
  #added: Element[] = [];
  #stopListening?: () => void;

  constructor(app: App) {
    this.#app = app;
    app.addController(this);
  }

  hostUpdated(): void {
    const app = this.#app;
    const dock = app.ownerDocument.readyState === 'loading' ? undefined : app.closest('aqua-desktop')?.dock;
    if (dock && (this.#tile?.parentElement !== dock || this.#tile.app !== app.name)) this.#attach(dock);
    if (!this.#tile) return;
    this.#tile.running = app.running;
    for (const quit of this.#added.filter(({ slot }) => slot))
      (quit as HTMLElement).hidden = !app.running || app.persistent;
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    for (const element of this.#added) element.remove();
    this.#added = [];
    this.#tile = undefined;
  }

  #attach(dock: Element): void {
    const app = this.#app;
    const make = <Tag extends keyof HTMLElementTagNameMap>(
      tag: Tag,
      parent: Element,
      properties: object,
    ): HTMLElementTagNameMap[Tag] => {
      const element = Object.assign(app.ownerDocument.createElement(tag), properties);
      this.#added.push(element);
      return parent.appendChild(element);
    };
    this.hostDisconnected();
    const given = [...dock.querySelectorAll('aqua-dock-item')].find((item) => item.getAttribute('app') === app.name);
    const tile = (this.#tile = given ?? make('aqua-dock-item', dock, { app: app.name, label: app.name }));
    if (!given) make('aqua-icon', tile, { name: app.icon || 'application' });
    make('aqua-menu-item', tile, { slot: 'menu', textContent: say(app, 'Quit') }).addEventListener('aqua-select', () =>
      app.quit(),
    );
    this.#stopListening = listen(tile, { ['aqua-launch' as 'click']: () => app.launch() });
  }
}
