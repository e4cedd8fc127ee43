/** `<button commandfor command>`. Browsers send the built-in commands to a native dialog only. */
import { isTag } from '../core/nodes.js';
import { rootOf } from '../core/tree.js';
import { asDefaultAction } from '../dialogs/layer/default-action.js';
import { Layer } from '../dialogs/layer/layer.js';

const commands = new Map<string | undefined, 'showModal' | 'close' | 'requestClose'>([
  ['show-modal', 'showModal'],
  ['close', 'close'],
  ['request-close', 'requestClose'],
]);

/** For a click in its capturing phase. */
export function obeyInvoker(click: MouseEvent): void {
  const source = click.composedPath().find((node) => isTag(node, 'button'));
  const command = source?.getAttribute('command')?.toLowerCase();
  const method = commands.get(command);
  if (!source || !method || (source.form && source.type !== 'button')) return;
  const target = source.commandForElement ?? rootOf(source).getElementById(source.getAttribute('commandfor') ?? '');
  if (!(target instanceof Layer)) return;
  asDefaultAction(click, () => {
    const event = new (globalThis.CommandEvent ?? Event)('command', { command, source, cancelable: true });
    if (target.dispatchEvent(event) && target.isConnected) target[method](source.getAttribute('value') ?? undefined);
  });
}
