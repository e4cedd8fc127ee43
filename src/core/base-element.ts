import { type CSSResult, LitElement, type PropertyValues } from 'lit';
import { ourMark } from './nodes.js';
import { restyleAround, restyleRule, watchStyles } from './restyle.js';
import { sheetFor } from './sheets.js';
import { hasStyleFaults } from './style-faults.js';
import { version } from './version.js';

/** Takes off an element the properties that were set before it was upgraded, which would hide its accessors. */
function takeEarlyProperties(element: Element): [key: string, value: unknown][] {
  const prototype = Object.getPrototypeOf(element);
  const keys = Object.keys(element).filter((key) => key in prototype && !(key in LitElement.prototype));
  return keys.map((key) => {
    const value = Reflect.get(element, key);
    Reflect.deleteProperty(element, key);
    return [key, value];
  });
}

/** What every element shares, apart from the themes. */
export class BaseElement extends LitElement {
  /** @internal */
  static version = version;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      ...Object.keys(this.prototype.keysByAttribute ?? {}),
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
  /**
   * The properties of `attributes.ts`, noted on the prototype. They are not declared to Lit, which would read them all
   * for every element.
   * @internal
   */
  declare keysByAttribute?: Record<string, string>;
  #earlyProperties = takeEarlyProperties(this);
  #styledFor?: Document;
  #needsRestyling = false;

  get #class(): typeof LitElement {
    return this.constructor as typeof LitElement;
  }

  // Lit's own would adopt style sheets that work in one document only.
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
  }

  override connectedCallback(): void {
    // A framework can put an element in and take it out again before this runs.
    if (!this.isConnected) return;
    const root = this.createRenderRoot();
    const owner = this.ownerDocument;
    this.#needsRestyling = hasStyleFaults(owner);
    if (this.#styledFor !== owner) {
      this.#styledFor = owner;
      const own = this.#class.elementStyles as CSSResult[];
      root.adoptedStyleSheets = (this.#needsRestyling ? [restyleRule, ...own] : own).map((style) =>
        sheetFor(owner, style),
      );
    }
    this.restyle();
    super.connectedCallback();
    for (const [key, value] of this.#earlyProperties.splice(0)) Reflect.set(this, key, value);
    // Like a native element, this one can be measured, focused and opened as soon as it is inserted.
    this.performUpdate();
    if (this.#needsRestyling) watchStyles(this, root);
    this.restyle();
  }

  override attributeChangedCallback(name: string, previous: string | null, value: string | null): void {
    if (previous === value) return;
    // Reading the property is what warns of a bad value. A minifier would drop a plain read.
    const key = this.keysByAttribute?.[name];
    if (key) Reflect.get(this, key);
    this.requestUpdate();
    this.attributeChanged?.(name);
  }

  /** Called at once when an observed attribute changes, for state that cannot wait for the next render. */
  protected attributeChanged?(name: string): void;

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.restyle();
  }

  /** Renders pending changes now. @internal */
  flush(): void {
    if (this.hasUpdated) this.performUpdate();
  }

  /** Sets a custom state, for `:state()`. @internal */
  setState(name: string, on: boolean): void {
    this.internals.states[on ? 'add' : 'delete'](name);
    this.restyle();
  }

  /** Where style queries are faulty, has the element restyled whole, together with its parent. @internal */
  restyle(): void {
    if (!this.#needsRestyling) return;
    restyleAround(this);
    const { states } = this.internals;
    if (!states.delete('restyled')) states.add('restyled');
  }

  /** Finds an element of the shadow tree. Null until the first render. @internal */
  find<Found extends Element = HTMLElement>(selector: string): Found | null {
    return this.shadowRoot?.querySelector<Found>(selector) ?? null;
  }
}
