/** What dialogs, sheets and alerts have of `<dialog>` beyond `open`, `show()`, `close()` and `returnValue`. */
import { warn } from '../core/errors.js';
import { Layer } from '../dialogs/layer/layer.js';
import { addMembers } from './add-members.js';
import { obeyInvoker } from './invokers.js';

const waysToClose = ['any', 'closerequest', 'none'];
const pendingToggles = new WeakMap<Layer, { timer: number; oldState: string }>();

const mayCancel = (layer: Layer): boolean =>
  layer.open && layer.isConnected && layer.dispatchEvent(new Event('cancel', { cancelable: true }));

/** Several changes in one task make one event. */
function queueToggle(layer: Layer, from: string, newState: string): void {
  const { timer: earlier, oldState = from } = pendingToggles.get(layer) ?? {};
  clearTimeout(earlier);
  const timer = setTimeout(() => {
    pendingToggles.delete(layer);
    layer.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  });
  pendingToggles.set(layer, { timer, oldState });
}

type Members = Pick<Layer, 'closedBy' | 'showModal' | 'requestClose' | 'mayDismiss' | 'mayToggle'>;

const members: Members & ThisType<Layer> = {
  get closedBy() {
    const given = this.getAttribute('closedby')?.toLowerCase();
    if (given && waysToClose.includes(given)) return given;
    if (given) warn(this, `closedby="${given}" is not valid. Use ${waysToClose.join(', ')}.`);
    return this.open ? 'closerequest' : 'none';
  },

  set closedBy(way: string) {
    this.setAttribute('closedby', way);
  },

  showModal() {
    if (this.open) return;
    if (!this.isConnected) throw new DOMException(`<${this.localName}> is not in a document.`, 'InvalidStateError');
    // A value that has been set outlasts a closing without one.
    const { returnValue } = this;
    this.returnValue = returnValue;
    void this.show();
  },

  requestClose(value) {
    if (mayCancel(this)) this.close(value);
  },

  mayDismiss() {
    return this.closedBy !== 'none' && mayCancel(this);
  },

  mayToggle(opening) {
    const [oldState, newState] = opening ? ['closed', 'open'] : ['open', 'closed'];
    if (!this.dispatchEvent(new ToggleEvent('beforetoggle', { oldState, newState, cancelable: opening }))) return false;
    queueToggle(this, oldState, newState);
    if (!opening) setTimeout(() => this.dispatchEvent(new Event('close')));
    return true;
  },
};

addMembers(Layer, { prototype: members });
globalThis.document?.addEventListener('click', obeyInvoker, true);
