/** Both arrangements are in the tree, marked `gel` and `bevel`, and the theme shows one. */
import { type TemplateResult, html, nothing } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import type { ManagedWindow } from '../../windows/desktop/managed.js';
import type { Documents } from '../documents/documents.js';

export interface MenuState {
  app: BaseElement & {
    readonly name: string;
    readonly icon: string;
    readonly persistent: boolean;
    readonly documentType?: object;
  };
  documents: Documents;
  windows: ManagedWindow[];
  activeWindow: ManagedWindow | undefined;
  services: { label: string; enabled: boolean; run(): void }[];
  /** A dialog blocks the application. */
  blocked: boolean;
}

const separator = (only = ''): TemplateResult => html`
  <aqua-separator class=${only}></aqua-separator>
`;

export function standardMenus({ app, documents, windows, activeWindow, services, blocked }: MenuState): TemplateResult {
  const item = (command: string, phrase: Phrase, shortcut?: string, only = ''): TemplateResult => html`
    <aqua-menu-item class=${only} command=${command} shortcut=${shortcut ?? nothing}>
      ${sayWith(app, phrase, app.name)}
    </aqua-menu-item>
  `;
  const action = (label: string, run: () => unknown, disabled = false, mark?: string): TemplateResult => html`
    <aqua-menu-item mark=${mark ?? nothing} ?disabled=${disabled || blocked} @aqua-select=${run}>
      ${label}
    </aqua-menu-item>
  `;
  const extra = (name: string): unknown => html`
    ${app.querySelector(`:scope > [slot=${name}]`) ? separator() : nothing}
    <slot name=${name} ?inert=${blocked}></slot>
  `;
  const markOf = (window: ManagedWindow): string | undefined =>
    window.minimized ? 'diamond' : window === activeWindow ? 'check' : window.modified ? 'bullet' : undefined;
  const hiding = (only: string): TemplateResult[] => [
    item('hide', 'Hide {0}', 'Mod+H', only),
    item('hide-others', 'Hide Others', 'Mod+Alt+H', only),
    item('show-all', 'Show All', undefined, only),
  ];
  const quit = (phrase: Phrase, only: string): TemplateResult[] =>
    app.persistent ? [] : [separator(only), item('quit', phrase, 'Mod+Q', only)];
  const recent = documents.recent.all;
  const opening = html`
    ${item('new', 'New', 'Mod+N')}${item('open', 'Open…', 'Mod+O')}
    <aqua-menu label=${say(app, 'Open Recent')}>
      ${recent.map((each) => action(each.name, () => documents.openRecent(each)))}
      ${recent.length ? separator() : nothing}
      ${action(say(app, 'Clear Menu'), () => (documents.recent.all = []), !recent.length)}
    </aqua-menu>
    ${separator()}
  `;
  const saving = html`
    ${item('save', 'Save', 'Mod+S')}${item('save-as', 'Save As…', 'Mod+Shift+S')}${item('revert', 'Revert to Saved')}
  `;
  const printing = html`
    ${separator()}${item('page-setup', 'Page Setup…', 'Mod+Shift+P')}${item('print', 'Print…', 'Mod+P')}
  `;
  const icon = html`
    <aqua-icon slot="icon" class="bevel" size="small" name=${app.icon || 'application'}></aqua-icon>
  `;
  return html`
    <aqua-menu class="application" app-menu label=${app.name}>
      ${icon}${item('about', 'About {0}')}${separator('gel')}${item('preferences', 'Preferences…', 'Mod+,', 'gel')}${extra('app-menu')}${separator()}
      <aqua-menu label=${say(app, 'Services')} ?disabled=${!services.length}>
        ${services.map(({ label, run, enabled }) => action(label, run, !enabled))}
      </aqua-menu>
      ${separator('gel')}${hiding('gel')}${quit('Quit {0}', 'gel')}
    </aqua-menu>
    <aqua-menu label=${say(app, 'File')}>
      ${app.documentType ? opening : nothing}${item('close', 'Close', 'Mod+W')}${app.documentType ? saving : nothing}${extra('file-menu')}
      ${app.documentType ? printing : nothing}${quit('Quit', 'bevel')}
    </aqua-menu>
    <aqua-menu label=${say(app, 'Edit')}>
      ${item('undo', 'Can’t Undo', 'Mod+Z')}${item('redo', 'Can’t Redo', 'Mod+Shift+Z')}${separator()}
      ${item('cut', 'Cut', 'Mod+X')}${item('copy', 'Copy', 'Mod+C')}${item('paste', 'Paste', 'Mod+V')}${item('delete', 'Delete')}${item('select-all', 'Select All', 'Mod+A')}
      ${extra('edit-menu')}${separator('bevel')}${item('preferences', 'Preferences…', 'Mod+,', 'bevel')}
    </aqua-menu>
    <slot name="menus" ?inert=${blocked}></slot>
    <aqua-menu label=${say(app, 'Window')}>
      ${item('minimize', 'Minimize', 'Mod+M', 'gel')}${item('minimize', 'Collapse', 'Mod+M', 'bevel')}${item('zoom', 'Zoom')}${extra('window-menu')}${separator()}
      ${item('bring-all-to-front', 'Bring All to Front')}${windows.length ? separator() : nothing}
      ${windows.map((window) => action(window.label, () => window.activate(), false, markOf(window)))}
    </aqua-menu>
    <aqua-menu label=${say(app, 'Help')}>${item('help', '{0} Help', 'Mod+?')}${extra('help-menu')}</aqua-menu>
    <aqua-menu slot="status" class="bevel" label=${app.name}>${hiding('bevel')}</aqua-menu>
    <slot slot="status" name="status"></slot>
  `;
}
