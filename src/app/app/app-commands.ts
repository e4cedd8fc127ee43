import { focusedElement } from '../../behaviors/keyboard/focus.js';
import { isApple, modKey } from '../../behaviors/keyboard/shortcuts.js';
import type { BaseElement } from '../../core/base-element.js';
import { listen, originOf } from '../../core/events.js';
import { closest, contains, findWithin, windowOf } from '../../core/tree.js';
import type { AquaMenuItem } from '../../menus/menu-item/menu-item.js';
import type { AquaWindow } from '../../windows/window/window.js';
import { type CommandHandler, handlerIn, responders } from '../commands/commands.js';
import { editCommand } from '../commands/edit-commands.js';
import { keepSelection, restoreSelection } from '../commands/kept-selection.js';

interface App extends BaseElement {
  readonly name: string;
  readonly active: boolean;
  readonly windows: AquaWindow[];
  readonly activeWindow: AquaWindow | undefined;
}

const commandSources = 'aqua-menu-bar,[role=menu],aqua-toolbar';

const canRun = (handler?: CommandHandler): boolean => !!handler && (!handler.enabled || !!handler.enabled());

/** Dims each item with a `command` that nothing can handle, and runs those that are chosen. */
export class AppCommands {
  readonly #app: App;
  #lastFocus?: WeakRef<HTMLElement>;
  /** Focus is in a menu or a toolbar, or was until just now. */
  #lent = false;
  #chosenIn?: AquaWindow;
  #stopListening?: () => void;

  constructor(app: App) {
    this.#app = app;
    app.addController(this);
    app.addEventListener('aqua-select', (event) => this.#onSelect(event));
  }

  /** Whether an element is in the application, or in a window elsewhere that names it. */
  #owns(element: Element | undefined): boolean {
    const home = closest(element, 'aqua-app,aqua-window[app]:not([app=""])');
    return home === this.#app || home?.getAttribute('app') === this.#app.name;
  }

  #onSelect(event: Event & { detail?: { item?: Element & { command?: string } } }): void {
    const item = event.detail?.item;
    if (!item?.command || !this.#owns(item)) return;
    // A toolbar or a contextual menu speaks for its own window, even if that is not in front.
    this.#chosenIn = this.#app.windows.find((each) => contains(each, item));
    try {
      this.run(item.command);
    } finally {
      this.#chosenIn = undefined;
    }
  }

  readonly #onSelectElsewhere = (event: Event): void => {
    if (!event.composedPath().includes(this.#app)) this.#onSelect(event);
  };

  hostConnected(): void {
    const app = this.#app;
    const refresh = (): void => void (app.active && app.requestUpdate());
    const refreshNow = (): void => {
      keepSelection(focusedElement(app.ownerDocument));
      refresh();
      app.flush();
    };
    app.ownerDocument.addEventListener('aqua-select', this.#onSelectElsewhere);
    // Just before a menu shows, or a shortcut is looked up.
    this.#stopListening = listen(
      windowOf(app),
      {
        focusin: (event) => {
          if (this.#lent) restoreSelection(originOf(event));
          this.#noteFocus();
          refresh();
        },
        pointerdown: refreshNow,
        keydown: (event) =>
          (event.ctrlKey ||
            event.metaKey ||
            event.altKey ||
            closest(focusedElement(app.ownerDocument), 'aqua-menu-bar')) &&
          refreshNow(),
      },
      true,
    );
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#app.ownerDocument.removeEventListener('aqua-select', this.#onSelectElsewhere);
  }

  #noteFocus(): void {
    const focused = focusedElement(this.#app.ownerDocument);
    if (focused) this.#lent = !!closest(focused, commandSources);
    if (!closest(focused, commandSources)) this.#lastFocus = focused && new WeakRef(focused);
  }

  /** What has focus, or had it before a menu took it. */
  get focus(): HTMLElement | undefined {
    this.#noteFocus();
    const focus = this.#lastFocus?.deref();
    return focus?.isConnected ? focus : undefined;
  }

  /** The dialog that blocks the whole application, if one does. */
  get dialog(): Element | undefined {
    return (
      this.#app.querySelector('[open]:not(:state(sliding)):is(aqua-dialog,aqua-alert,aqua-file-dialog)') ?? undefined
    );
  }

  /** The window that commands are for. */
  get window(): AquaWindow | undefined {
    return this.#chosenIn ?? this.#app.activeWindow;
  }

  handlerFor(name: string): CommandHandler | undefined {
    const { focus, dialog, window } = this;
    const app = this.#app;
    const onDesktop = !closest(focus, 'aqua-window') && !!closest(focus, 'aqua-icon-view');
    const forRearWindow = !!window && window !== app.activeWindow && !contains(window, focus);
    const near = responders((this.#owns(focus) || onDesktop) && !forRearWindow ? focus : undefined);
    // A dialog or a sheet keeps commands from all that it blocks.
    const inLayer = dialog ? contains(dialog, focus) : closest(focus, 'dialog');
    const sheltered = dialog || window?.layerHost.blocked ? (inLayer ? near : []) : undefined;
    const handler =
      editCommand(name, sheltered ?? near) ??
      handlerIn(sheltered ?? [...near.filter((node) => !contains(node, app)), ...responders(window)], name);
    return handler ?? (dialog ? undefined : handlerIn([app], name));
  }

  run(name: string): boolean {
    const handler = this.handlerFor(name);
    const enabled = canRun(handler);
    if (enabled) handler?.run();
    return enabled;
  }

  hostUpdated(): void {
    const app = this.#app;
    if (!app.active) return;
    const usualKeys = modKey() === (isApple() ? 'Meta' : 'Control');
    for (const item of findWithin<AquaMenuItem>(app.find('aqua-menu-bar'), 'aqua-menu-item[command]')) {
      const handler = this.handlerFor(item.command);
      item.leavesKey = !!handler?.native && usualKeys;
      item.followCommand(canRun(handler), handler?.label?.());
    }
  }
}
