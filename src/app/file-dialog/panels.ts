/** The parts that a file dialog is put together from. */
import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { BaseElement } from '../../core/base-element.js';
import { valueFrom } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { partsOf, pathOf } from '../files/paths.js';
import { standInHandle } from '../files/stand-in-handles.js';
import type { FileFormat } from './entries.js';
import type { FileChoice } from './file-choice.js';

export interface FilePanel extends BaseElement {
  readonly mode: string;
  readonly multiple: boolean;
  readonly formats: FileFormat[];
  readonly choice: FileChoice | undefined;
  root: FileSystemDirectoryHandle | undefined;
  format: FileFormat | undefined;
  typed: string;
  respell(): void;
  attempt(action: () => Promise<unknown> | undefined): void;
  accept(): void;
  finish(handles: FileSystemHandle[]): void;
}

/** Only Chromium has it. */
declare const showDirectoryPicker: (options: { mode: 'readwrite' }) => Promise<FileSystemDirectoryHandle>;

function typedField(dialog: FilePanel, id: string, label: string): TemplateResult {
  const onInput = (event: Event): void => {
    dialog.typed = valueFrom(event);
    dialog.requestUpdate();
  };
  return html`
    <aqua-text-field
      id=${id}
      label=${label}
      cols="28"
      spellcheck="false"
      .value=${live(dialog.typed)}
      @input=${onInput}
    ></aqua-text-field>
  `;
}

function pickFolder(dialog: FilePanel): void {
  showDirectoryPicker({ mode: 'readwrite' }).then(
    (folder) => (dialog.root = folder),
    (error: unknown) => dialog.attempt(() => Promise.reject(error)),
  );
}

function placesMenu(dialog: FilePanel, label: string): TemplateResult {
  const { choice } = dialog;
  const { favorites = [], recent = [] } = choice?.places.get() ?? {};
  const parts = partsOf(choice?.folder ?? '/');
  const option = (path: string): TemplateResult => html`
    <aqua-option value=${path}>${partsOf(path).at(-1) ?? (choice?.root.name || say(dialog, 'Documents'))}</aqua-option>
  `;
  const section = (title: 'Favorite Places' | 'Recent Places', paths: string[]): unknown =>
    paths.length
      ? html`
          <aqua-separator></aqua-separator>
          <aqua-option disabled value="">${say(dialog, title)}</aqua-option>
          ${paths.map(option)}
        `
      : nothing;
  const onChange = (event: Event): void => {
    dialog.requestUpdate();
    if (valueFrom(event) === 'other') pickFolder(dialog);
    else dialog.attempt(() => choice?.goTo(valueFrom(event)));
  };
  return html`
    <aqua-popup-button id="place" label=${label} .value=${live(choice?.folder ?? '/')} @change=${onChange}>
      ${[...parts.keys(), parts.length].map((index) => option(pathOf(parts.slice(0, parts.length - index))))}
      ${section('Favorite Places', favorites)} ${section('Recent Places', recent)}
      ${
        'showDirectoryPicker' in window
          ? html`
              <aqua-separator></aqua-separator>
              <aqua-option value="other">${say(dialog, 'Other Folder…')}</aqua-option>
            `
          : nothing
      }
    </aqua-popup-button>
  `;
}

function formatMenu(dialog: FilePanel): unknown {
  const { formats, format, choice } = dialog;
  const saving = dialog.mode === 'save';
  const onChange = (event: Event): void => {
    dialog.format = formats[+valueFrom(event)];
    if (saving) dialog.respell();
    else dialog.attempt(() => choice?.goTo(choice.folder));
  };
  if (formats.length < 2) return nothing;
  return html`
    <aqua-popup-button
      id="format"
      label=${say(dialog, saving ? 'Format:' : 'Show:')}
      .value=${live(String(format ? formats.indexOf(format) : -1))}
      @change=${onChange}
    >
      ${
        saving
          ? nothing
          : html`
              <aqua-option value="-1">${say(dialog, 'All Readable Documents')}</aqua-option>
            `
      }
      ${formats.map(
        ({ label }, index) => html`
          <aqua-option value=${index}>${label}</aqua-option>
        `,
      )}
    </aqua-popup-button>
  `;
}

function favoritesButton(dialog: FilePanel): TemplateResult {
  const add = (event: Event): void => {
    const { choice } = dialog;
    // Among the dialog's buttons, a click would close it.
    event.preventDefault();
    choice?.places.set({ favorites: [...new Set([...choice.places.get().favorites, choice.folder])] });
    dialog.requestUpdate();
  };
  return html`
    <aqua-button @click=${add}>${say(dialog, 'Add to Favorites')}</aqua-button>
  `;
}

/** What stands at the start of the row of buttons while the browser shows. */
export function cornerControl(dialog: FilePanel): TemplateResult {
  const places = dialog.choice?.places;
  const hideExtension = ({ target }: Event): void => {
    places?.set({ hideExtension: isTag(target, 'aqua-checkbox') && target.checked });
    dialog.respell();
  };
  return dialog.mode === 'save'
    ? html`
        <aqua-checkbox size="small" .checked=${!!places?.get().hideExtension} @change=${hideExtension}>
          ${say(dialog, 'Hide extension')}
        </aqua-checkbox>
      `
    : favoritesButton(dialog);
}

export function savePanel(dialog: FilePanel): TemplateResult {
  const { choice } = dialog;
  const onToggle = ({ target }: Event): void => {
    const expanded = isTag(target, 'aqua-disclosure') && target.open;
    if (expanded === choice?.places.get().expanded) return;
    choice?.places.set({ expanded });
    dialog.attempt(() => choice?.goTo(choice.folder));
  };
  return html`
    <div class="top">
      <aqua-form-grid>
        ${typedField(dialog, 'name', say(dialog, 'Save as:'))} ${formatMenu(dialog)}
        ${choice ? placesMenu(dialog, say(dialog, 'Where:')) : nothing}
      </aqua-form-grid>
      <aqua-disclosure
        kind="button"
        ?hidden=${!choice}
        ?open=${choice?.places.get().expanded}
        @toggle=${onToggle}
      ></aqua-disclosure>
    </div>
  `;
}

export function browserPanel(dialog: FilePanel): TemplateResult {
  const { choice } = dialog;
  const saving = dialog.mode === 'save';
  return html`
    ${
      saving
        ? nothing
        : html`
            <aqua-form-grid>${placesMenu(dialog, say(dialog, 'From:'))}${formatMenu(dialog)}</aqua-form-grid>
          `
    }
    <aqua-column-browser
      column-width="198"
      label=${say(dialog, 'Documents')}
      ?multiple=${dialog.multiple && !saving}
      .loadChildren=${choice?.load}
      .preview=${choice?.preview}
      .items=${guard([choice?.entries], () => choice?.entries ?? [])}
      @change=${() => choice?.followSelection()}
      @aqua-invoke=${() => dialog.mode === 'open' && dialog.accept()}
    ></aqua-column-browser>
    <div class="tools">
      ${
        saving
          ? html`
              <aqua-button @click=${() => dialog.attempt(() => choice?.newFolder())}>
                ${say(dialog, 'New Folder')}
              </aqua-button>
              ${favoritesButton(dialog)}
            `
          : typedField(dialog, 'path', say(dialog, 'Go to:'))
      }
    </div>
  `;
}

export function fallbackPanel(dialog: FilePanel): TemplateResult {
  const onChange = ({ target: input }: Event): void => {
    if (!isTag(input, 'input')) return;
    dialog.finish([...(input.files ?? [])].map((file) => standInHandle(file.name, file)));
    input.value = '';
  };
  const upload = html`
    <input
      type="file"
      hidden
      accept=${dialog.formats.map(({ extension }) => `.${extension}`).join()}
      ?multiple=${dialog.multiple}
      @change=${onChange}
    />
    <aqua-button @click=${() => dialog.find('input')?.click()}>${say(dialog, 'Upload…')}</aqua-button>
  `;
  return html`
    <p>
      ${say(dialog, 'This browser gives the page no place to keep files. You can upload and download them instead.')}
    </p>
    <div class="tools">
      ${dialog.mode === 'save' ? nothing : upload}
      ${
        'showDirectoryPicker' in window
          ? html`
              <aqua-button @click=${() => pickFolder(dialog)}>${say(dialog, 'Other Folder…')}</aqua-button>
            `
          : nothing
      }
    </div>
  `;
}
