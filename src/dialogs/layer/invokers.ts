/** `<button commandfor command>`. Browsers send the built-in commands to a native dialog only. */
import { isTag } from '../../core/nodes.js';
import { Registry } from '../../core/registry.js';
import { rootOf } from '../../core/tree.js';
import { asDefaultAction } from './default-action.js';

interface Invoked extends Element {
  showModal(): void;
  close(value?: string): void;
  requestClose(value?: string): void;
}

const commands = new Map<string | undefined, keyof Omit<Invoked, keyof Element>>([
  ['show-modal', 'showModal'],
  ['close', 'close'],
  ['request-close', 'requestClose'],
]);

function onClick(click: MouseEvent): void {
  const source = click.composedPath().find((node) => isTag(node, 'button'));
  const command = source?.getAttribute('command')?.toLowerCase();
  const method = commands.get(command);
  if (!source || !method || (source.form && source.type !== 'button')) return;
  const named = source.commandForElement ?? rootOf(source).getElementById(source.getAttribute('commandfor') ?? '');
  const target = invoked.near(source).find((layer) => layer === named);
  if (!target) return;
  asDefaultAction(click, () => {
    const event = new (globalThis.CommandEvent ?? Event)('command', { command, source, cancelable: true });
    if (target.dispatchEvent(event) && target.isConnected) target[method](source.getAttribute('value') ?? undefined);
  });
}

/** Every connected dialog, sheet and alert. */
export const invoked: Registry<Invoked> = new Registry({ click: onClick }, true);
