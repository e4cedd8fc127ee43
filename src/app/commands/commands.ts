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

/** The latest first, so that undoing one brings back the one that it covered. */
const handlers = new WeakMap<Element, { name: string; handler: CommandHandler }[]>();

/**
 * Lets an element answer commands, which menu items name in their `command` attribute: while focus is in it, or for a
 * window or an application, while that is active. Returns the function that undoes this.
 */
export function handleCommands(element: Element, commands: Commands): () => void {
  expectThat(element?.nodeType === 1, 'handleCommands()', 'an element', element);
  const added = Object.entries(commands).map(([name, given]) => {
    const handler = typeof given === 'function' ? { run: given } : given;
    expectThat(
      typeof handler?.run === 'function',
      'handleCommands()',
      `a function, or an object with \`run\`, for "${name}"`,
      given,
    );
    return { name, handler };
  });
  handlers.set(element, [...added, ...(handlers.get(element) ?? [])]);
  return () => void handlers.set(element, handlers.get(element)?.filter((entry) => !added.includes(entry)) ?? []);
}

/** Who is asked, in order. Nothing beyond an open dialog is. */
export function responders(...starts: (Element | undefined)[]): Element[] {
  const chain = [...new Set(starts.flatMap(flatPath))];
  const dialog = chain.findIndex((element) => element.localName === 'dialog');
  return dialog < 0 ? chain : chain.slice(0, dialog + 1);
}

export function handlerIn(chain: Element[], name: string): CommandHandler | undefined {
  return chain.flatMap((element) => handlers.get(element) ?? []).find((entry) => entry.name === name)?.handler;
}
