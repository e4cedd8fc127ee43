/** Commands go to the nearest element that handles them, starting from the focus. */
import { expectThat } from '../../core/errors.js';
import { flatPath } from '../../core/tree.js';

export interface CommandHandler {
  run(): unknown;
  /** Without it, always. */
  enabled?(): unknown;
  /** New words for the menu item, such as "Undo Typing". */
  label?(): string;
  /** The browser does this itself for the usual keys, and is left to. */
  native?: boolean;
}

export type Commands = Record<string, CommandHandler | (() => unknown)>;

const handlers = new WeakMap<Element, Map<string, CommandHandler>>();

/**
 * Lets an element answer commands, which menu items name in their `command` attribute: while focus is in it, or for a
 * window or an application, while that is active. Returns the function that undoes this.
 */
export function handleCommands(element: Element, commands: Commands): () => void {
  expectThat(element?.nodeType === 1, 'handleCommands()', 'an element', element);
  const own = handlers.get(element) ?? new Map<string, CommandHandler>();
  for (const [name, given] of Object.entries(commands)) {
    const handler = typeof given === 'function' ? { run: given } : given;
    expectThat(
      typeof handler?.run === 'function',
      'handleCommands()',
      `a function, or an object with \`run\`, for "${name}"`,
      given,
    );
    own.set(name, handler);
  }
  handlers.set(element, own);
  return () => Object.keys(commands).forEach((name) => own.delete(name));
}

/** Who is asked, in order. Nothing beyond an open dialog is. */
export function responders(...starts: (Element | undefined)[]): Element[] {
  const chain = [...new Set(starts.flatMap(flatPath))];
  const dialog = chain.findIndex((element) => element.localName === 'dialog');
  return dialog < 0 ? chain : chain.slice(0, dialog + 1);
}

export function handlerIn(chain: Element[], name: string): CommandHandler | undefined {
  return chain.map((element) => handlers.get(element)?.get(name)).find(Boolean);
}
