/** Slots that are filled by script, which jsdom lacks, and `assignedSlot`, which happy-dom lacks. */
import { isElement, isShadowRoot } from '../core/nodes.js';
import { replace, supply } from './supply.js';

const assigned = new WeakMap<HTMLSlotElement, Node[]>();

function supplyManualSlots(): void {
  const { attachShadow } = Element.prototype;
  replace(Element.prototype, {
    attachShadow(options: ShadowRootInit) {
      const root = attachShadow.call(this, options);
      supply(root, { slotAssignment: options.slotAssignment ?? 'named' });
      return root;
    },
  });
  const { assignedNodes } = HTMLSlotElement.prototype;
  replace(HTMLSlotElement.prototype, {
    assign(...nodes: Node[]) {
      assigned.set(this, nodes);
    },
    assignedNodes(options?: AssignedNodesOptions) {
      const root = this.getRootNode();
      if (!isShadowRoot(root) || root.slotAssignment !== 'manual') return assignedNodes.call(this, options);
      return assigned.get(this)?.filter((node) => node.parentNode === root.host) ?? [];
    },
    assignedElements(options?: AssignedNodesOptions) {
      return this.assignedNodes(options).filter(isElement);
    },
  });
}

export function supplySlots(): void {
  supplyManualSlots();
  for (const prototype of [Element.prototype, Text.prototype]) {
    replace(prototype, {
      get assignedSlot() {
        const slots = this.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
        return [...slots].find((slot) => slot.assignedNodes().includes(this)) ?? null;
      },
    });
  }
}
