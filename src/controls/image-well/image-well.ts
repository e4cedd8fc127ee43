import { type TemplateResult, html, nothing } from 'lit';
import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { Refusal } from '../../behaviors/feedback/refusal.js';
import { number, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emitEdit, listen } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { say, sayWith } from '../../core/strings.js';
import { imageWellStyles } from './image-well.styles.js';
import { isAccepted, sizeInWords, thumbnailOf } from './picture.js';

/**
 * A well for one picture, which the user drops, pastes or picks. To its form it is a file input.
 *
 * @tag aqua-image-well
 * @fires {CustomEvent<{message: string}>} aqua-refuse - A file was not taken, and the old picture stays. Bubbles.
 * @csspart well - The well.
 * @csspart clear-button - The button that empties it.
 * @csspart message - Why a file was refused.
 * @cssstate drop-target - A dragged file is over it.
 * @cssproperty --aqua-well-size - The width and height.
 */
export class AquaImageWell extends FormControl {
  static override styles = imageWellStyles;
  static override properties = { files: { attribute: false, noAccessor: true } };

  /** The types that it takes, as on a file input. Without it, any picture. */
  @text() accept!: string;
  /** The largest file that it takes, in bytes. */
  @number() maxSize!: number | undefined;
  /** The address of a picture to show to begin with. The form does not send it. */
  @text() src!: string;

  readonly #refusal = new Refusal(this);
  readonly #picker = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  #file?: File;
  #thumbnail?: HTMLCanvasElement;
  #cleared = false;
  /** Counts changes, so that a slow picture cannot land on top of a later one. */
  #turn = 0;
  #stopListening?: () => void;

  constructor() {
    super();
    for (const type of ['click', 'input']) this.#picker.addEventListener(type, (event) => event.stopPropagation());
    this.#picker.onchange = () => {
      void this.#offer(this.#picker.files?.[0]);
      this.#picker.value = '';
    };
  }

  /** The picture's file, in a list as on a file input. */
  get files(): FileList {
    const transfer = new DataTransfer();
    if (this.#file) transfer.items.add(this.#file);
    return transfer.files;
  }

  set files(files: ArrayLike<File> | null) {
    const file = files?.[0];
    expectThat(
      !files || (files.length >= 0 && (!file || file.size >= 0)),
      '<aqua-image-well> files',
      'a list of files',
      files,
    );
    this.#take(file);
    const show = (thumbnail?: HTMLCanvasElement): void => {
      if (file === this.#file) this.#thumbnail = thumbnail;
      this.requestUpdate();
    };
    if (file) thumbnailOf(file).then(show, () => show());
  }

  /** The file's name. It can be set only to an empty string, which empties the well. */
  get value(): string {
    return this.#file?.name ?? '';
  }

  set value(value: string) {
    expectThat(!value, '<aqua-image-well> value', 'an empty string (set `files` for a picture)', value);
    this.#take(undefined);
  }

  get #showsSrc(): boolean {
    return !!this.src && !this.#cleared && !this.#file;
  }

  protected override get fallbackName(): string {
    return this.label || say(this, 'Picture');
  }

  protected get formValue(): FormValue {
    return this.#file ?? new File([], '', { type: 'application/octet-stream' });
  }

  protected override get formState(): FormValue {
    return this.#file ?? null;
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.#file && !this.#showsSrc ? missingValue('file') : undefined;
  }

  protected reset(): void {
    this.#take(undefined);
    this.#cleared = false;
  }

  protected restore(state: FormValue): void {
    if (state instanceof File) this.files = [state];
  }

  protected override attributeChanged(name: string): void {
    if (name === 'src') this.#cleared = false;
    super.attributeChanged(name);
  }

  protected override labelClicked(): void {
    this.focus();
    this.#pick();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
  }

  #take(file: File | undefined, thumbnail?: HTMLCanvasElement): void {
    this.#turn++;
    this.#file = file;
    this.#thumbnail = thumbnail;
    this.#cleared = !file;
    this.#refusal.clear();
    this.commit();
  }

  async #offer(file: File | undefined): Promise<void> {
    const turn = ++this.#turn;
    const accept = this.accept || 'image/*';
    const { maxSize = Infinity } = this;
    const refuse = (message: string): void => this.#refusal.refuse(message);
    if (!file) return refuse(say(this, 'There is no picture in that.'));
    if (!isAccepted(file, accept))
      return refuse(sayWith(this, '“{0}” is not a kind of picture that is accepted here ({1}).', file.name, accept));
    if (file.size > maxSize) {
      const sizes = [file.size, maxSize].map((size) => sizeInWords(size, localeOf(this)));
      return refuse(sayWith(this, '“{0}” is {1}, and the limit is {2}.', file.name, ...sizes));
    }
    const thumbnail = await thumbnailOf(file).catch(() => undefined);
    if (turn !== this.#turn) return;
    if (!thumbnail) return refuse(sayWith(this, '“{0}” could not be read as a picture.', file.name));
    this.#take(file, thumbnail);
    emitEdit(this);
  }

  #pick(): void {
    this.#picker.accept = this.accept || 'image/*';
    this.#picker.click();
  }

  #clear(): void {
    if (!this.#file && !this.#showsSrc) return;
    this.#take(undefined);
    this.focus();
    emitEdit(this);
  }

  #onDrag(event: DragEvent): void {
    if (this.isDisabled || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.setState('drop-target', event.type === 'dragover');
    if (event.type === 'drop') void this.#offer(event.dataTransfer.files[0]);
  }

  // Some browsers send a paste to the page rather than to a focused button.
  #onFocusChange(event: FocusEvent): void {
    this.#stopListening?.();
    if (event.type === 'blur') return;
    this.#stopListening = listen(this.ownerDocument, {
      paste: (paste) => {
        paste.preventDefault();
        void this.#offer(paste.clipboardData?.files[0]);
      },
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Backspace' && event.key !== 'Delete') return;
    event.preventDefault();
    this.#clear();
  }

  protected override render(): TemplateResult {
    const filled = !!this.#file || this.#showsSrc;
    return html`
      ${this.renderLabel()}
      <div class="body" @dragover=${this.#onDrag} @dragleave=${this.#onDrag} @drop=${this.#onDrag}>
        <button
          id="control"
          part="well"
          aria-description=${filled ? this.value || nothing : say(this, 'No picture')}
          ?disabled=${this.isDisabled}
          @click=${this.#pick}
          @keydown=${this.#onKeyDown}
          @focus=${this.#onFocusChange}
          @blur=${this.#onFocusChange}
        >
          ${
            this.#showsSrc
              ? html`
                  <img alt="" src=${this.src} />
                `
              : this.#thumbnail
          }
        </button>
        <button
          class="clear text"
          part="clear-button"
          tabindex="-1"
          aria-label=${say(this, 'Remove Picture')}
          ?hidden=${!filled || this.isDisabled}
          @click=${this.#clear}
        >
          ×
        </button>
        ${this.#picker}
      </div>
      ${this.#refusal.render()}
    `;
  }
}
