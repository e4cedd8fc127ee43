import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { emit } from '../../core/events.js';
import type { Desk, ManagedWindow } from './managed.js';

const floating = 1e8;

/** Which of a desktop's windows is in front of which, and which one is active. It never moves a node. */
export class WindowManager {
  /** From back to front. */
  readonly windows: ManagedWindow[] = [];
  active: ManagedWindow | undefined;
  /** It stays when its last window closes, as an application does. */
  activeApp = '';
  readonly hiddenApps = new Set<string>();
  readonly desk: Desk;
  readonly #depths = new WeakMap<ManagedWindow, number>();
  readonly #drawn = new WeakMap<ManagedWindow, string>();
  #front = 0;
  #pending = false;
  #wantsFocus = false;
  #announced?: ManagedWindow;

  constructor(desk: Desk) {
    this.desk = desk;
  }

  /** Whether a window is on screen. A utility window shows only with its application. */
  shows(window: ManagedWindow): boolean {
    if (!window.open || window.hidden || window.minimized) return false;
    const utility = window.kind === 'utility';
    // Every change asks this of every window, and finding the application is the costly part.
    if (!utility && !this.hiddenApps.size) return true;
    const { application } = window;
    return (!utility || !application || application === this.activeApp) && !this.hiddenApps.has(application);
  }

  #canBeActive = (window: ManagedWindow): boolean => window.kind !== 'utility' && this.shows(window);

  /** The windows that could be active, from back to front. */
  get candidates(): ManagedWindow[] {
    return this.windows.filter(this.#canBeActive);
  }

  windowsOf(app: string): ManagedWindow[] {
    return this.windows.filter((window) => window.application === app && window.open && window.kind !== 'utility');
  }

  add(window: ManagedWindow): void {
    this.windows.push(window);
    if (window.open && !window.minimized) this.raise(window, hasFocusWithin(this.desk));
    else this.update();
  }

  remove(window: ManagedWindow): void {
    this.windows.splice(this.windows.indexOf(window), 1);
    this.update();
  }

  /** Brings one window to the front, leaving the others as they are. */
  raise(window: ManagedWindow, focus: boolean): void {
    this.#lift(window);
    if (window.kind !== 'utility' && window.open && !window.minimized) {
      this.hiddenApps.delete(window.application);
      this.active = window;
      this.activeApp = window.application;
      this.#wantsFocus = focus;
    }
    this.update();
  }

  #lift(window: ManagedWindow): void {
    this.windows.push(...this.windows.splice(this.windows.indexOf(window), 1));
    this.#depths.set(window, ++this.#front);
  }

  /** What a click on an application's Dock tile does. Returns false if it has no window to show. */
  activateApp(app: string): boolean {
    const windows = this.windowsOf(app);
    const shown = windows.filter((window) => !window.minimized);
    this.hiddenApps.delete(app);
    this.activeApp = app;
    this.active = undefined;
    for (const window of shown) this.#lift(window);
    (shown.at(-1) ?? windows.at(-1))?.activate();
    this.update();
    return windows.length > 0;
  }

  /** Hides applications with all their windows. */
  hide(...apps: string[]): void {
    for (const app of apps) this.hiddenApps.add(app);
    this.update();
  }

  /** Makes no window active, as a click on the desktop does. */
  deactivate(): void {
    this.active = undefined;
    this.activeApp = '';
    this.update();
  }

  /** If an application is in front, puts that of the frontmost window that is left in its place. */
  leave(app: string): void {
    if (app !== this.activeApp) return;
    this.deactivate();
    this.candidates.at(-1)?.activate();
  }

  /** Call when a window has closed, been minimized or changed otherwise. */
  update(): void {
    const { active } = this;
    if (active && !(this.windows.includes(active) && this.#canBeActive(active))) {
      const { candidates } = this;
      const stays =
        !this.hiddenApps.has(this.activeApp) &&
        this.desk.querySelector(`aqua-app[name="${CSS.escape(this.activeApp)}"]:state(running)`);
      this.active =
        candidates.findLast((window) => window.application === this.activeApp) ??
        (stays ? undefined : candidates.at(-1));
      this.activeApp = this.active?.application ?? (stays ? this.activeApp : '');
      this.#wantsFocus = hasFocusWithin(active) || active.ownerDocument.activeElement === active.ownerDocument.body;
    }
    for (const window of this.windows) this.#show(window);
    if (this.#pending) return;
    this.#pending = true;
    queueMicrotask(() => this.#settle());
  }

  #show(window: ManagedWindow): void {
    const utility = window.kind === 'utility';
    const active = window === this.active;
    // A sheet on the active window covers the utility windows.
    const depth =
      (this.#depths.get(window) ?? 0) + (utility ? floating : active && window.layerHost.blocked ? 2 * floating : 0);
    const away = !this.shows(window);
    const look = `${depth} ${active || utility} ${away}`;
    if (look === this.#drawn.get(window)) return;
    this.#drawn.set(window, look);
    window.framing.placement.set({ zIndex: String(depth) });
    window.setState('inactive', !active && !utility);
    window.setState('away', away);
    // It covers an iframe, which may have come since it was rendered.
    if (window.querySelector('iframe')) window.requestUpdate();
  }

  /** Placing, focus and events wait for the end of the task, so that many windows opened at once lay out once. */
  #settle(): void {
    const [before, now] = [this.#announced, this.active];
    this.#pending = false;
    this.#announced = now;
    for (const window of this.windows) if (window.open && !window.framing.placed) window.framing.place();
    if (this.#wantsFocus) now?.focus();
    this.#wantsFocus = false;
    if (before && before !== now) emit(before, 'aqua-deactivate');
    if (now && before !== now) emit(now, 'aqua-activate');
    emit(this.desk, 'aqua-windows-change');
  }
}
