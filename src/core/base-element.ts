import { type CSSResult, LitElement, type PropertyValues } from 'lit';
import { isWebKit } from './engine.js';
import { ourMark } from './nodes.js';
import { keepStyleQueries } from './restyle.js';
import { sheetFor } from './sheets.js';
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
  #restyle?: () => void;

  override connectedCallback(): void {
    // A framework can put an element in and take it out again before this runs.
    if (!this.isConnected) return;
    // Not Lit's `createRenderRoot`, whose style sheets work in one document only.
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    (this as { renderRoot: Node }).renderRoot = root;
    if (this.#styledFor !== this.ownerDocument) {
      const owner = (this.#styledFor = this.ownerDocument);
      const styles = (this.constructor as typeof LitElement).elementStyles as CSSResult[];
      root.adoptedStyleSheets = styles.map((style) => sheetFor(owner, style));
    }
    if (isWebKit) (this.#restyle ??= keepStyleQueries(this, root, this.internals.states))();
    super.connectedCallback();
    // Like a native element, this one can be measured, focused and opened as soon as it is inserted.
    this.performUpdate();
  }

  override attributeChangedCallback(name: string, previous: string | null, value: string | null): void {
    if (previous === value) return;
    // Reading the property is what warns of a bad value. A minifier would drop a plain read.
    for (const [key, options] of (this.constructor as typeof LitElement).elementProperties)
      if (options.attribute === name) Reflect.get(this, key);
    this.requestUpdate();
    this.attributeChanged?.(name);
  }

  /** Called at once when an observed attribute changes, for state that cannot wait for the next render. */
  protected attributeChanged?(name: string): void;

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#restyle?.();
  }

  /** Renders pending changes now. @internal */
  flush(): void {
    if (this.hasUpdated) this.performUpdate();
  }

  /** Sets a custom state, for `:state()`. @internal */
  setState(name: string, on: boolean): void {
    this.internals.states[on ? 'add' : 'delete'](name);
    this.#restyle?.();
  }

  /** Finds an element of the shadow tree. Null until the first render. @internal */
  find<Found extends Element = HTMLElement>(selector: string): Found | null {
    return this.shadowRoot?.querySelector<Found>(selector) ?? null;
  }
}
