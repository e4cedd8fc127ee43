import { type TemplateResult, css, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { flag, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { cancelable, emit } from '../../core/events.js';
import { applications } from '../../dialogs/layer/layer-host.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { deskApps } from '../../windows/desktop/desk-app.js';
import type { AquaDesktop } from '../../windows/desktop/desktop.js';
import type { WindowManager } from '../../windows/desktop/window-manager.js';
import type { AquaWindow } from '../../windows/window/window.js';
import { handleCommands } from '../commands/commands.js';
import { selectedText } from '../commands/text-editing.js';
import type { DocumentType } from '../documents/document-type.js';
import type { AquaDocument } from '../documents/document.js';
import { Documents } from '../documents/documents.js';
import { AppCommands } from './app-commands.js';
import { type Service, runService } from './services.js';
import { standardCommands } from './standard-commands.js';
import { standardMenus } from './standard-menus.js';

/**
 * An application: its windows, its documents, its Dock tile, and the menu bar while it is in front.
 *
 * @tag aqua-app
 * @slot - Its windows and dialogs. An `aqua-about`, an `aqua-help-viewer` and a window with `data-aqua-preferences` answer their menu items.
 * @slot menus - Its own menus, between Edit and Window.
 * @slot app-menu - More items for the application menu.
 * @slot file-menu - More items for the File menu.
 * @slot edit-menu - More items for the Edit menu.
 * @slot window-menu - More items for the Window menu.
 * @slot help-menu - More items for the Help menu.
 * @slot status - Status items.
 * @fires {CustomEvent<{app: string}>} aqua-launch - It was asked to start, or to show a window. Cancel it to open one yourself.
 * @fires {CustomEvent} aqua-before-quit - It is about to quit. Cancel the event to keep it running.
 * @fires {CustomEvent} aqua-quit - It has quit.
 */
export class AquaApp extends AquaElement {
  static override styles = css`
    :host {
      display: contents;
    }
    @container style(--aqua-material: bevel) {
      .gel {
        display: none;
      }
      .application {
        --_title-words: none;
      }
    }
    @container not style(--aqua-material: bevel) {
      .bevel {
        display: none;
      }
    }
  `;

  static override properties = {
    documentType: { attribute: false },
    root: { attribute: false },
    services: { attribute: false },
  };

  /** Its name, which no other application on the desktop may have. */
  @text() name!: string;
  /** A built-in picture's name, or an address. */
  @text() icon!: string;
  /** It runs from the start and cannot be quit, as a file browser does. */
  @flag() persistent!: boolean;

  /** Makes it a document application, with New, Open, Save and Print. */
  declare documentType?: DocumentType<AquaDocument>;
  /** The folder that Open and Save browse. Without it, the browser's private file system. */
  declare root?: FileSystemDirectoryHandle;
  /** What it offers to every application on the desktop. */
  services: Service[] = [];

  readonly #documents = new Documents(this);
  readonly #commands: AppCommands = new AppCommands(this);
  readonly #refresh = (): void => this.requestUpdate();
  #desktop?: AquaDesktop | null;
  /** What the Dock was last told. */
  #docked = '';
  #launched = false;
  #quitting?: Promise<boolean>;
  /** Windows in the order in which they were opened. */
  #listed: AquaWindow[] = [];

  constructor() {
    super();
    new Children(this, {});
    applications.offer(this, this);
    deskApps.offer(this, this);
    handleCommands(this, standardCommands(this, this.#documents, this.#commands));
  }

  /** @internal */
  get manager(): WindowManager | undefined {
    return this.closest('aqua-desktop')?.manager;
  }

  /** Its open windows, without the utility windows. */
  get windows(): AquaWindow[] {
    return (
      (this.manager?.windowsOf(this.name) as AquaWindow[]) ?? [
        ...this.querySelectorAll<AquaWindow>('aqua-window:defined:not([closed],[kind=utility])'),
      ]
    );
  }

  /** Its window that has the keys. */
  get activeWindow(): AquaWindow | undefined {
    const { windows } = this;
    return this.manager
      ? windows.find(({ active }) => active)
      : (windows.find((window) => window.contains(this.#commands.focus ?? null) || window.matches(':focus-within')) ??
          windows.at(-1));
  }

  /** Its open documents. */
  get documents(): AquaDocument[] {
    return [...this.#documents.open];
  }

  /** Whether it has been launched or has a window, and has not quit since. */
  get running(): boolean {
    return this.#launched || this.persistent || this.windows.length > 0;
  }

  /** Whether it owns the menu bar. With no application in front, the first that runs does. */
  get active(): boolean {
    const front = this.manager?.activeApp;
    return front === undefined || (front ? front === this.name : this.#apps.find(({ running }) => running) === this);
  }

  get #apps(): AquaApp[] {
    return [
      ...((this.closest('aqua-desktop') ?? this.parentNode)?.querySelectorAll<AquaApp>('aqua-app:defined') ?? []),
    ];
  }

  /** Does what a click on its tile does: brings its windows forward, or opens a new document or its first window. */
  launch(): void {
    this.#setLaunched(true);
    this.#documents.restoreUnsaved();
    const shown = this.manager?.activateApp(this.name) ?? this.windows.length;
    if (shown || !emit(this, 'aqua-launch', { app: this.name }, cancelable)) return;
    if (this.documentType) this.#documents.createBlank();
    else void this.querySelector('aqua-window')?.show();
  }

  /** Opens an untitled document. */
  newDocument(): AquaDocument {
    return this.#documents.create();
  }

  /** Opens a file. Resolves with its document, or with undefined once the user has been told why not. */
  openDocument(handle: FileSystemFileHandle): Promise<AquaDocument | undefined> {
    expectThat(handle?.kind === 'file', '<aqua-app> openDocument()', 'a FileSystemFileHandle', handle);
    return this.#documents.openFile(handle.name, () => handle);
  }

  /** Runs a command as its menu item would. Says whether anything could handle it. */
  run(command: string): boolean {
    return this.#commands.run(command);
  }

  /** Closes its documents and windows, asking about unsaved changes. Resolves with whether it quit. */
  quit(): Promise<boolean> {
    return (this.#quitting ??= this.#quit().finally(() => (this.#quitting = undefined)));
  }

  async #quit(): Promise<boolean> {
    // A question that is open must be answered first.
    const asking = this.windows.find(({ layerHost }) => layerHost.blocked);
    if (asking || this.#commands.dialog) {
      this.manager?.activateApp(this.name);
      asking?.activate();
      return false;
    }
    if (!emit(this, 'aqua-before-quit', undefined, cancelable) || !(await this.#documents.closeAll())) return false;
    for (const window of this.manager?.windows.filter(({ application }) => application === this.name) ?? this.windows)
      window.close();
    if (this.windows.length) return false;
    this.#setLaunched(false);
    this.manager?.leave(this.name);
    emit(this, 'aqua-quit');
    return true;
  }

  #setLaunched(launched: boolean): void {
    this.#launched = launched;
    this.setState('running', launched || this.persistent);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    this.#desktop = this.closest('aqua-desktop');
    this.#desktop?.addEventListener('aqua-windows-change', this.#refresh);
    super.connectedCallback();
    // Its windows and the other applications may come after it.
    queueMicrotask(this.#refresh);
    this.ownerDocument.addEventListener('DOMContentLoaded', this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#desktop?.removeEventListener('aqua-windows-change', this.#refresh);
    this.ownerDocument.removeEventListener('DOMContentLoaded', this.#refresh);
    this.#docked = '';
    this.#desktop?.dock?.requestUpdate();
  }

  protected override willUpdate(): void {
    const { windows } = this;
    const inOrder = [...this.#listed, ...this.querySelectorAll('aqua-window'), ...windows];
    this.#listed = [...new Set(inOrder)].filter((window) => windows.includes(window));
    this.#launched ||= windows.length > 0;
    this.setState('running', this.running);
    const docked = String([this.name, this.icon, this.running, this.persistent]);
    if (docked !== this.#docked) this.#desktop?.dock?.requestUpdate();
    this.#docked = docked;
  }

  protected override render(): TemplateResult {
    const enabled = !!selectedText(this.#commands.focus);
    const services = this.#apps
      .flatMap((app) => app.services ?? [])
      .map((service) => ({ label: service.label, enabled, run: () => runService(service, this.#commands.focus) }));
    const { active, activeWindow } = this;
    const state = {
      app: this,
      documents: this.#documents,
      windows: this.#listed,
      activeWindow,
      services,
      blocked: !!this.#commands.dialog,
    };
    return html`
      ${
        active
          ? html`
              <aqua-menu-bar label=${this.name}>${standardMenus(state)}</aqua-menu-bar>
            `
          : undefined
      }
      <slot></slot>
    `;
  }
}
