import { setHelpText, takesHelpText } from '../../core/help-text.js';
import { labelText, setAttribute } from '../../core/tree.js';

const idPrefix = 'aqua-help-';
let lastId = 0;

/** Of several tags for one target, the last describes it. Else each would undo the others' work for ever. */
const rivals = new WeakMap<Element, Description[]>();

const idsOf = (target: Element): string[] => target.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

/**
 * Makes a help tag's words its target's accessible description. Other elements than ours can take one only in an
 * attribute, so this puts back what a morph removes, and knows its own work in a copy of the markup.
 */
export class Description {
  readonly #tag: Element;
  readonly #target: Element;
  readonly #observer = new MutationObserver(() => this.update());
  /** The author's `aria-description`. */
  #own: string | null = null;
  #written: string;
  readonly #id = `${idPrefix}${++lastId}`;
  /** The id that this added to the author's `aria-describedby`. */
  #joined?: string;

  constructor(tag: Element, target: Element) {
    this.#tag = tag;
    this.#target = target;
    this.#written = labelText(tag);
    const others = rivals.get(target) ?? [];
    for (const other of others.slice(-1)) other.#withdraw();
    rivals.set(target, [...others, this]);
    this.#observer.observe(target, { attributeFilter: ['aria-description', 'aria-describedby'] });
    this.#observer.observe(tag, { attributeFilter: ['id'] });
    this.update();
  }

  update(): void {
    const [tag, target] = [this.#tag, this.#target];
    if (rivals.get(target)?.at(-1) !== this) return;
    this.#withdraw();
    const ids = idsOf(target);
    if (ids.length) this.#join(ids);
    else if (takesHelpText(target)) setHelpText(target, labelText(tag));
    else target.ariaDescription = this.#written = labelText(tag);
    this.#observer.takeRecords();
  }

  end(): void {
    const others = rivals.get(this.#target)?.filter((other) => other !== this) ?? [];
    rivals.set(this.#target, others);
    this.#observer.disconnect();
    this.#withdraw();
    others.at(-1)?.update();
  }

  // `aria-describedby` would hide a plain description, so the tag is added to it.
  #join(ids: string[]): void {
    const tag = this.#tag;
    if (ids.includes(tag.id)) return;
    this.#joined = tag.id ||= this.#id;
    this.#target.setAttribute('aria-describedby', [...ids, tag.id].join(' '));
  }

  /** Leaves the markup as its author wrote it. */
  #withdraw(): void {
    const [tag, target] = [this.#tag, this.#target];
    const ids = idsOf(target);
    const authors = ids.filter((id) => id !== this.#joined && !id.startsWith(idPrefix));
    if (authors.length < ids.length) setAttribute(target, 'aria-describedby', authors.join(' ') || null);
    if (tag.id.startsWith(idPrefix)) tag.removeAttribute('id');
    this.#joined = undefined;
    if (takesHelpText(target)) return setHelpText(target, undefined);
    if (target.ariaDescription === this.#written) target.ariaDescription = this.#own;
    else this.#own = target.ariaDescription;
  }
}
