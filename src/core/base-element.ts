import { type CSSResult, LitElement, type PropertyValues } from 'lit';
import { ourMark } from './nodes.js';
import { restyle, restyleParent, restyleRule, watchStyles } from './restyle.js';
import { sheetFor } from './sheets.js';
import { hasStyleFaults } from './style-faults.js';
import { version } from './version.js';

/** What every element shares, apart from the themes. */
export class BaseElement extends LitElement {
  /** @internal */
  static version = version;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      'id',
      'hidden',
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
      'aria-description',
    ];
  }

  /** @internal */
  get [ourMark](): true {
    return true;
  }

  /** Attached at once, since that fails once the element has moved to another document. */
  protected readonly internals = this.attachInternals();
  #styledFor?: Document;

  // Lit's own would adopt style sheets that work in one document only.
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
  }

  get #class(): typeof LitElement {
    return this.constructor as typeof LitElement;
  }

  override connectedCallback(): void {
    // A framework can put an element in and take it out again before this runs.
    if (!this.isConnected) return;
    const root = this.createRenderRoot();
    const faulty = hasStyleFaults(this.ownerDocument);
    if (this.#styledFor !== this.ownerDocument) {
      const owner = (this.#styledFor = this.ownerDocument);
      const styles = this.#class.elementStyles as CSSResult[];
      root.adoptedStyleSheets = (faulty ? [restyleRule, ...styles] : styles).map((style) => sheetFor(owner, style));
    }
    if (faulty) restyleParent(this);
    super.connectedCallback();
    // Like a native element, this one can be measured, focused and opened as soon as it is inserted.
    this.performUpdate();
    if (faulty) watchStyles(this, root, this.internals.states);
  }

  override attributeChangedCallback(name: string, previous: string | null, value: string | null): void {
    if (previous === value) return;
    // Reading the property is what warns of a bad value. A minifier would drop a plain read.
    for (const [key, options] of this.#class.elementProperties) if (options.attribute === name) Reflect.get(this, key);
    this.requestUpdate();
    this.attributeChanged?.(name);
  }

  /** Called at once when an observed attribute changes, for state that cannot wait for the next render. */
  protected attributeChanged?(name: string): void;

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    restyle(this);
  }

  /** Renders pending changes now. @internal */
  flush(): void {
    if (this.hasUpdated) this.performUpdate();
  }

  /** Sets a custom state, for `:state()`. @internal */
  setState(name: string, on: boolean): void {
    this.internals.states[on ? 'add' : 'delete'](name);
    restyle(this);
  }

  /** Finds an element of the shadow tree. Null until the first render. @internal */
  find<Found extends Element = HTMLElement>(selector: string): Found | null {
    return this.shadowRoot?.querySelector<Found>(selector) ?? null;
  }
}
