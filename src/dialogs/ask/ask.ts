/** Alerts as functions that give a promise. */
import { focusedElement } from '../../behaviors/keyboard/focus.js';
import type { AquaButton } from '../../controls/button/button.js';
import { expectThat } from '../../core/errors.js';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { awaitsUpgrade } from '../../core/upgrades.js';
import type { AquaAlert } from '../alert/alert.js';
import { sheetHosts } from '../layer/layer-host.js';

export interface AlertOptions {
  /** More about the situation, and what to do. */
  informative?: string;
  kind?: 'note' | 'caution' | 'stop';
  /** The application's icon, as for `aqua-alert`. */
  icon?: string;
  /** Shows it as this window's sheet. */
  window?: HTMLElement;
  /** The element that it goes into, such as an `aqua-app`, if it is no sheet. By default, the body. */
  parent?: HTMLElement;
  /** The default button's words. */
  okLabel?: string;
}

export interface ConfirmOptions extends AlertOptions {
  cancelLabel?: string;
  /** OK loses data, so Cancel is the default. */
  destructive?: boolean;
}

export interface PromptOptions extends ConfirmOptions {
  /** The text to begin with. */
  value?: string;
  type?: 'text' | 'password' | 'email' | 'url' | 'number';
  required?: boolean;
}

export type ButtonSpec = { label: string } & Partial<Pick<AquaButton, 'value' | 'default' | 'cancel' | 'destructive'>>;

const inherited = ['data-aqua-theme', 'data-aqua-accent', 'data-aqua-highlight', 'lang', 'dir'];

/** Puts an alert in the page, where it looks and reads like the place in which the user is working. */
export function createAlert(caller: string, message: string, options: AlertOptions): AquaAlert {
  expectThat(typeof message === 'string', caller, 'a message as a string', message);
  expectThat(options && typeof options === 'object', caller, 'an object of options', options);
  const { window, parent, informative, kind, icon } = options;
  expectThat(
    !window || (window.isConnected && (sheetHosts.of(window) || awaitsUpgrade(window))),
    caller,
    'an <aqua-window> in the page as `window`',
    window,
  );
  const home = window ?? parent ?? document.body;
  const alert = home.ownerDocument.createElement('aqua-alert');
  const source =
    home === document.body ? (focusedElement(document) ?? document.querySelector('[data-aqua-theme]')) : undefined;
  for (const name of inherited) {
    const value = closest(source, `[${name}]`);
    if (value && !value.contains(home)) alert.setAttribute(name, value.getAttribute(name) as string);
  }
  home.append(Object.assign(alert, { message, informative, kind, icon, modal: !window }));
  return alert;
}

/** Shows an alert, and takes it out of the page again. */
export async function runAlert(alert: AquaAlert, buttons: ButtonSpec[]): Promise<string> {
  for (const { label, ...properties } of buttons) {
    const element = alert.ownerDocument.createElement('aqua-button');
    alert.append(Object.assign(element, properties, { slot: 'buttons', textContent: label }));
  }
  const value = await alert.show();
  alert.remove();
  return value;
}

const button = (alert: AquaAlert, phrase: Phrase, label?: string): ButtonSpec => ({
  label: label ?? say(alert, phrase),
  ...(phrase === 'OK' ? { value: 'ok', default: true } : { value: 'cancel', cancel: true }),
});

const choices = (alert: AquaAlert, { cancelLabel, okLabel, destructive }: ConfirmOptions): ButtonSpec[] => [
  { ...button(alert, 'Cancel', cancelLabel), default: destructive },
  { ...button(alert, 'OK', okLabel), default: !destructive, destructive },
];

/** Tells the user something. Resolves when the alert has been dismissed. */
export async function alert(message: string, options: AlertOptions = {}): Promise<void> {
  const element = createAlert('alert()', message, options);
  await runAlert(element, [button(element, 'OK', options.okLabel)]);
}

/** Asks a question. Resolves with true for OK and false for Cancel. */
export async function confirm(message: string, options: ConfirmOptions = {}): Promise<boolean> {
  const element = createAlert('confirm()', message, options);
  return (await runAlert(element, choices(element, options))) === 'ok';
}

/** Asks for a line of text. Resolves with it, or with null for Cancel. A string for `options` is the text to begin with. */
export async function prompt(message: string, options: PromptOptions | string = {}): Promise<string | null> {
  const settings = typeof options === 'string' ? { value: options } : options;
  const element = createAlert('prompt()', message, settings);
  const { type, value = '', required } = settings;
  const field = Object.assign(element.ownerDocument.createElement('aqua-text-field'), {
    slot: 'accessory',
    ariaLabel: message,
    step: 'any',
    type,
    value,
    required,
  });
  element.append(field);
  return (await runAlert(element, choices(element, settings))) === 'ok' ? field.value : null;
}
