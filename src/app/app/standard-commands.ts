/** What an application answers by itself: the items of its application, File, Window and Help menus. */
import type { WindowManager } from '../../windows/desktop/window-manager.js';
import type { AquaWindow } from '../../windows/window/window.js';
import type { CommandHandler, Commands } from '../commands/commands.js';
import type { Documents } from '../documents/documents.js';
import type { AppCommands } from './app-commands.js';

interface App extends HTMLElement {
  readonly name: string;
  readonly manager: WindowManager | undefined;
  readonly documentType?: object;
  readonly windows: AquaWindow[];
  newDocument(): unknown;
  quit(): unknown;
}

export function standardCommands(app: App, documents: Documents, commands: AppCommands): Commands {
  const showing = (selector: string): CommandHandler => ({
    run: () => app.querySelector<AquaWindow>(selector)?.show(),
    enabled: () => app.querySelector(selector),
  });
  const onWindow = (method: 'close' | 'minimize' | 'zoom', can: (window: AquaWindow) => boolean): CommandHandler => ({
    run: () => commands.window?.[method](),
    enabled: () => commands.window && can(commands.window),
  });
  const others = (): string[] =>
    app.manager?.windows
      .map(({ application }) => application)
      .filter((name) => name !== app.name && !app.manager?.hiddenApps.has(name)) ?? [];
  return {
    about: () =>
      (app.querySelector('aqua-about') ?? app.appendChild(app.ownerDocument.createElement('aqua-about'))).show(),
    preferences: showing('[data-aqua-preferences]'),
    help: showing('aqua-help-viewer'),
    hide: { run: () => (app.manager?.hide(app.name), app.manager?.leave(app.name)), enabled: () => app.manager },
    'hide-others': { run: () => app.manager?.hide(...others()), enabled: () => others().length },
    'show-all': {
      run: () => (app.manager?.hiddenApps.clear(), app.manager?.update()),
      enabled: () => app.manager?.hiddenApps.size,
    },
    quit: () => app.quit(),
    new: { run: () => app.newDocument(), enabled: () => app.documentType },
    open: { run: () => documents.choose(), enabled: () => app.documentType },
    close: onWindow('close', (window) => !window.noClose && !window.layerHost.blocked),
    minimize: onWindow('minimize', (window) => !window.noMinimize),
    zoom: onWindow('zoom', (window) => !window.noZoom && window.kind !== 'dialog'),
    'bring-all-to-front': {
      run: () => app.manager?.activateApp(app.name),
      enabled: () => app.manager && app.windows.length,
    },
  };
}
