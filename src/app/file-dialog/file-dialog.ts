import { type TemplateResult, html, nothing } from 'lit';
import { choice, flag, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { say } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { AquaDialog } from '../../dialogs/dialog/dialog.js';
import { type LayerHost, sheetHostOf } from '../../dialogs/layer/layer-host.js';
import { titleBar } from '../../layout/title-bar/title-bar.js';
import { errorName, explainFileError, folderAt, nameProblem, privateRoot } from '../files/file-system.js';
import { partsOf, pathOf } from '../files/paths.js';
import { standInHandle } from '../files/stand-in-handles.js';
import { type FileFormat, hasExtension } from './entries.js';
import { FileChoice } from './file-choice.js';
import { fileDialogStyles } from './file-dialog.styles.js';
import { type FilePanel, browserPanel, cornerControl, fallbackPanel, savePanel } from './panels.js';

const verbs = { open: 'Open', save: 'Save', choose: 'Choose' } as const;

/**
 * The Open, Save and Choose dialogs. `show()` resolves with file system handles, or with none for Cancel. In `save`
 * mode inside a window it is that window's sheet.
 *
 * @tag aqua-file-dialog
 * @slot - Controls of your own, above the buttons.
 * @csspart message - Why something could not be done.
 */
export class AquaFileDialog extends AquaDialog<FileSystemHandle[]> implements FilePanel {
  static override styles = fileDialogStyles;
  static override properties = { root: { attribute: false, noAccessor: true }, formats: { attribute: false } };

  /** `choose` also takes folders. */
  @choice('open', 'save', 'choose') mode!: 'open' | 'save' | 'choose';
  /** More than one item can be chosen. */
  @flag() multiple!: boolean;
  /** The name that Save starts with. */
  @text() name!: string;

  /** The kinds of file that it offers, each a `label` and an `extension`. Without any, all files. */
  formats: FileFormat[] = [];
  /** The format that is chosen. In Open, undefined stands for all of them. */
  format: FileFormat | undefined;

  /** A file or folder at which it starts. Without it, the place that was used last. */
  startIn: FileSystemHandle | undefined;

  /** @internal */
  choice: FileChoice | undefined;
  /** What is in the name field, or the Go To field. @internal */
  typed = '';

  #root?: FileSystemDirectoryHandle;
  #unavailable = false;
  #message = '';
  #busy = false;
  #chosen: FileSystemHandle[] = [];

  constructor() {
    super();
    this.addEventListener('aqua-open', (event) => event.target === this && this.#run(() => this.#start()));
  }

  /** The folder that it browses. Without it, the browser's private file system. */
  get root(): FileSystemDirectoryHandle | undefined {
    return this.#root;
  }

  set root(root: FileSystemDirectoryHandle | undefined) {
    expectThat(!root || root.kind === 'directory', '<aqua-file-dialog> root', 'a FileSystemDirectoryHandle', root);
    this.#root = root ?? undefined;
    if (this.open) void this.#run(() => this.#browse());
  }

  protected override resultOf(value: string): FileSystemHandle[] {
    return value === 'ok' ? this.#chosen : [];
  }

  protected override get slides(): boolean {
    return this.mode === 'save' && !!closest(this, 'aqua-window:defined');
  }

  protected override findHost(): LayerHost | undefined {
    return this.slides ? sheetHostOf(this) : super.findHost();
  }

  async #start(): Promise<void> {
    const saving = this.mode === 'save';
    this.#chosen = [];
    this.format = saving
      ? (this.formats.find((format) => hasExtension(this.name, format)) ?? this.formats[0])
      : undefined;
    this.typed = saving ? this.name || say(this, 'untitled') : '';
    await this.#browse();
    this.respell();
    const field = this.find<HTMLInputElement>('#name');
    (field ?? this.find('aqua-column-browser'))?.focus();
    field?.setSelectionRange(0, this.#bare(this.typed).length);
  }

  async #browse(): Promise<void> {
    const root = this.#root ?? (await privateRoot());
    this.#unavailable = !root;
    this.choice = root && new FileChoice(this, root);
    const { startIn } = this;
    const start = startIn && (await root?.resolve(startIn).catch(() => null));
    const folder = start && pathOf(startIn.kind === 'file' ? start.slice(0, -1) : start);
    await this.choice?.goTo(folder ?? this.choice.places.get().recent[0] ?? '/');
  }

  #bare(name: string): string {
    const format = this.formats.find((each) => hasExtension(name, each));
    return format ? name.slice(0, -format.extension.length - 1) : name;
  }

  /** Every name gets one of the formats' extensions, or Open would not offer the file. */
  #full = (name: string): string =>
    !this.format || this.#bare(name) !== name ? name : `${name}.${this.format.extension}`;

  /** Shows or hides the extension in the name field. @internal */
  respell(): void {
    const bare = this.#bare(this.typed);
    if (this.mode === 'save' && bare) {
      // An extension that was typed gives way to that of the chosen format.
      const full = bare === this.typed ? this.#full(bare) : `${bare}.${this.format?.extension}`;
      const hidden = this.choice?.places.get().hideExtension && this.#full(bare) !== bare;
      this.typed = hidden ? bare : full;
    }
    this.requestUpdate();
    this.flush();
  }

  /** Runs one thing at a time, and shows why if it fails. @internal */
  attempt(action: () => Promise<unknown> | undefined): void {
    if (!this.#busy) void this.#run(action);
  }

  async #run(action: () => Promise<unknown> | undefined): Promise<void> {
    this.#busy = true;
    this.#message = '';
    try {
      await action();
    } catch (error) {
      if (errorName(error) !== 'AbortError')
        this.#message = this.choice?.explain(error) ?? explainFileError(this, error);
    }
    this.#busy = false;
    this.requestUpdate();
  }

  /** @internal */
  finish(handles: FileSystemHandle[]): void {
    if (!handles.length || !this.open) return;
    this.#chosen = handles;
    this.choice?.places.visited(this.choice.folder);
    this.close('ok');
  }

  /** What the default button does. @internal */
  accept(): void {
    this.attempt(async () => {
      const { choice: where, mode, typed } = this;
      if (!where) {
        this.#message = nameProblem(this, typed) ?? '';
        if (!this.#message) this.finish([standInHandle(this.#full(typed))]);
      } else if (mode === 'save') this.finish(await where.create(typed, this.#full));
      else if (typed) {
        this.finish(await where.resolve(typed));
        this.typed = '';
      } else if (mode === 'choose' && !where.selected.length)
        this.finish([await folderAt(where.root, partsOf(where.folder))]);
      else
        this.finish(
          where.selected.filter(({ children }) => mode === 'choose' || !children).map(({ handle }) => handle),
        );
    });
  }

  get #browsing(): boolean {
    return !this.#unavailable && (this.mode !== 'save' || !!this.choice?.places.get().expanded);
  }

  protected override renderContent(): TemplateResult {
    return html`
      ${this.mode === 'save' ? savePanel(this) : nothing}
      ${this.#unavailable ? fallbackPanel(this) : this.#browsing ? browserPanel(this) : nothing}
      <slot></slot>
      <div class="problem" part="message" role="alert" .textContent=${this.#message}></div>
    `;
  }

  #onAccept(event: Event): void {
    event.preventDefault();
    this.accept();
  }

  protected override renderButtons(): TemplateResult {
    const { mode, choice: where } = this;
    const ready =
      mode === 'open' ? this.typed || where?.selected.some(({ children }) => !children) : where || this.#unavailable;
    return html`
      ${this.#browsing ? cornerControl(this) : nothing}
      <aqua-button cancel>${say(this, 'Cancel')}</aqua-button>
      <aqua-button default ?hidden=${this.#unavailable && mode !== 'save'} ?disabled=${!ready} @click=${this.#onAccept}>
        ${say(this, this.#unavailable ? 'Download' : verbs[mode])}
      </aqua-button>
    `;
  }

  protected override render(): TemplateResult {
    const label = this.label || say(this, verbs[this.mode]);
    return this.renderLayer(this.slides ? nothing : titleBar(this, { label }), 'dialog', label);
  }
}
