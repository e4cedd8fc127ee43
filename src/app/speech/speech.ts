import { type TemplateResult, css, html } from 'lit';
import { flag, number } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { bubbling, emit } from '../../core/events.js';
import { languageOf, localeOf } from '../../core/locale.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { accessoryStyles } from '../accessory/accessory.styles.js';
import { readAlerts } from './read-alerts.js';
import { type Guess, matchSpoken, speakableItems } from './speakable.js';

interface Recognizer {
  start(): void;
  abort(): void;
  addEventListener(type: 'result', listener: (event: SpeechRecognitionEvent) => void, options: object): void;
  addEventListener(type: 'error', listener: (event: SpeechRecognitionErrorEvent) => void, options: object): void;
  addEventListener(type: 'end', listener: () => void, options: object): void;
}

function recognizerClass(): (new () => Recognizer) | undefined {
  return Reflect.get(window, 'SpeechRecognition') ?? Reflect.get(window, 'webkitSpeechRecognition');
}

/**
 * Speaks alerts, and listens for the names of menu commands and dialog buttons. Both are off until they are asked for.
 * A command that discards work is taken only as the recognizer's best guess, with high confidence.
 *
 * @tag aqua-speech
 * @fires {CustomEvent<{text: string, command: string | undefined}>} aqua-hear - Something was said, and perhaps was a command.
 * @fires {CustomEvent<{message: string}>} aqua-refuse - The browser cannot speak or listen, or may not. Bubbles.
 * @csspart feedback - The feedback window.
 * @csspart commands - The window that lists what can be said.
 */
export class AquaSpeech extends AquaElement {
  static override styles = [
    accessoryStyles,
    css`
      [role='status'] {
        width: 170px;
        margin-bottom: 8px;
      }
    `,
  ];

  /** Reads out each alert that is still open after `delay`. */
  @flag() speakAlerts!: boolean;
  /** The pause before an alert is read, in milliseconds. */
  @number(3000) delay!: number;
  /** Listens for commands, and shows the feedback window. A browser's recognizer may send the sound to its maker. */
  @flag() listening!: boolean;
  /** Shows the window that lists what can be said. */
  @flag() showCommands!: boolean;

  #stop?: () => void;
  #feedback = '';
  #problem = '';

  protected override attributeChanged(name: string): void {
    if (name === 'speak-alerts' || name === 'listening') this.#restart();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#restart();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#restart();
  }

  #restart(): void {
    this.#stop?.();
    this.#problem = this.#feedback = '';
    const on = this.isConnected && this.hasUpdated;
    const stops = [on && this.speakAlerts && this.#speak(), on && this.listening && this.#listen()];
    this.#stop = () => stops.forEach((stop) => stop && stop());
  }

  #report(message: string): undefined {
    this.#problem = message;
    warn(this, message);
    this.requestUpdate();
    emit(this, 'aqua-refuse', { message }, bubbling);
  }

  #speak(): (() => void) | undefined {
    if (!globalThis.speechSynthesis) return this.#report(say(this, 'This browser cannot speak.'));
    return readAlerts(this.ownerDocument, () => this.delay);
  }

  #listen(): (() => void) | undefined {
    const Recognition = recognizerClass();
    if (!Recognition) return this.#report(say(this, 'This browser cannot recognize speech.'));
    const recognizer = Object.assign(new Recognition(), {
      lang: languageOf(this),
      continuous: true,
      maxAlternatives: 5,
    });
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onResult = ({ results }: SpeechRecognitionEvent): void => this.#hear([...([...results].at(-1) ?? [])]);
    const onError = ({ error }: SpeechRecognitionErrorEvent): void => {
      if (error !== 'no-speech' && error !== 'aborted')
        this.#report(sayWith(this, 'Listening has stopped ({0}).', error));
    };
    recognizer.addEventListener('result', onResult, options);
    recognizer.addEventListener('error', onError, options);
    // A recognizer gives up after a silence.
    recognizer.addEventListener('end', () => this.#problem || recognizer.start(), options);
    this.ownerDocument.addEventListener('focusin', () => this.showCommands && this.requestUpdate(), options);
    recognizer.start();
    return () => {
      listening.abort();
      recognizer.abort();
    };
  }

  #hear(guesses: Guess[]): void {
    for (const app of this.ownerDocument.querySelectorAll('aqua-app')) {
      app.requestUpdate();
      app.flush();
    }
    const text = guesses[0]?.transcript.trim() ?? '';
    const match = matchSpoken(guesses, speakableItems(this.ownerDocument), localeOf(this));
    const chosen = match?.inDoubt ? undefined : match?.item;
    if (chosen) this.#feedback = chosen.name;
    else if (match) this.#feedback = sayWith(this, 'Not sure that you said “{0}”. Say it again.', match.item.name);
    else this.#feedback = sayWith(this, '“{0}” is not a command.', text);
    this.requestUpdate();
    emit(this, 'aqua-hear', { text, command: chosen?.name });
    chosen?.element.click();
  }

  /** A window whose close button turns `property` off. */
  #renderWindow(part: string, title: Phrase, property: 'listening' | 'showCommands', content: unknown): TemplateResult {
    const onClose = (event: Event): void => {
      event.preventDefault();
      this[property] = false;
    };
    return html`
      <aqua-window
        part=${part}
        kind="utility"
        no-zoom
        no-resize
        label=${say(this, title)}
        ?closed=${!this.listening || !this[property]}
        @aqua-before-close=${onClose}
      >
        ${content}
      </aqua-window>
    `;
  }

  protected override render(): TemplateResult[] {
    const names = this.listening && this.showCommands ? speakableItems(this.ownerDocument).map(({ name }) => name) : [];
    const feedback = html`
      <div role="status">${this.#problem || this.#feedback || say(this, 'Listening…')}</div>
      <aqua-checkbox .checked=${this.showCommands} @change=${() => (this.showCommands = !this.showCommands)}>
        ${say(this, 'Speech Commands')}
      </aqua-checkbox>
    `;
    const commands = html`
      <aqua-list rows="12" aria-label=${say(this, 'Speech Commands')} .items=${names}></aqua-list>
    `;
    return [
      this.#renderWindow('feedback', 'Speech', 'listening', feedback),
      this.#renderWindow('commands', 'Speech Commands', 'showCommands', commands),
    ];
  }
}
