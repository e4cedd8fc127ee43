import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { descriptionOf } from '../../core/help-text.js';
import { rootOf, setAttribute } from '../../core/tree.js';

/** The controls of one tree that are named from outside, and its labels by their `for`. */
interface Watch {
  names: Set<Naming>;
  observer: MutationObserver;
  labels?: Map<string, HTMLLabelElement[]>;
}

const watches = new WeakMap<Node, Watch>();

function touchesLabel({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  return (
    !!((target as Element).closest?.('label') ?? target.parentElement?.closest('label')) ||
    [...addedNodes, ...removedNodes].some(
      (node) => node.nodeName === 'LABEL' || (node as Element).querySelector?.('label'),
    )
  );
}

function watchFor(root: Node): Watch {
  const watch: Watch = watches.get(root) ?? {
    names: new Set(),
    observer: new MutationObserver((records) => {
      const relabelled = records.some(touchesLabel);
      if (relabelled) watch.labels = undefined;
      for (const naming of watch.names) if (relabelled || naming.refers) naming.hostUpdated();
    }),
  };
  watches.set(root, watch);
  if (!watch.names.size) {
    watch.labels = undefined;
    watch.observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter: ['for'] });
  }
  return watch;
}

/**
 * Carries a host's name and description, from `aria-*` or a `<label>`, to the inner element that has the role. The
 * name goes as text, because test tools do not follow element references.
 */
export class Naming implements ReactiveController {
  /** Whether the host points at other elements by id. */
  refers = false;
  readonly #host: BaseElement;
  readonly #selector: string;
  readonly #fallback?: () => string;
  #watch?: Watch;
  #described = false;

  constructor(host: BaseElement, selector: string, fallback?: () => string) {
    this.#host = host;
    this.#selector = selector;
    this.#fallback = fallback;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    const watch = this.#watch;
    if (watch?.names.delete(this) && !watch.names.size) {
      watch.observer.disconnect();
      watch.labels = undefined;
    }
    this.#watch = undefined;
  }

  hostUpdated(): void {
    const host = this.#host;
    const target = host.find(this.#selector);
    if (!target) return;
    const referred = this.refers;
    this.refers = host.hasAttribute('aria-labelledby') || host.hasAttribute('aria-describedby');
    if (this.refers || referred) target.ariaDescribedByElements = host.ariaDescribedByElements;
    const description = descriptionOf(host);
    if (description || this.#described) target.ariaDescription = description;
    this.#described = !!description;
    const labels = this.#labels();
    const name = (this.refers && this.#textOf(host.ariaLabelledByElements)) || host.ariaLabel || this.#textOf(labels);
    setAttribute(target, 'aria-label', name || this.#fallback?.() || null);
  }

  // `internals.labels` searches the whole tree for each control, which is quadratic in a large form.
  #labels(): Element[] {
    const host = this.#host;
    const around = host.closest('label:not([for])');
    if (!host.isConnected || !(host.id || around || this.refers)) return [];
    const root = rootOf(host);
    const watch = (this.#watch ??= watchFor(root));
    watch.names.add(this);
    watch.labels ??= Map.groupBy(root.querySelectorAll<HTMLLabelElement>('label[for]'), (label) => label.htmlFor);
    return [...(watch.labels.get(host.id) ?? []), ...(around ? [around] : [])];
  }

  #textOf(nodes: readonly Node[] | null): string {
    if (!nodes?.length) return '';
    const read = (node: Node): string =>
      node === this.#host || node.nodeType === Node.COMMENT_NODE || (node as Element).ariaHidden === 'true'
        ? ''
        : (node.nodeValue ??
          (node as Element).ariaLabel ??
          (node as HTMLImageElement).alt ??
          [...node.childNodes].map(read).join(''));
    return nodes.map(read).join(' ').replace(/\s+/g, ' ').trim();
  }
}
