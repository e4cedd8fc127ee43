import { type TemplateResult, css, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { Findable, findableStyles } from '../../behaviors/overlays/findable.js';
import { hiders } from '../../behaviors/overlays/reveal.js';
import { flag, text } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { adoptAround } from '../../themes/page-styles.js';
import { wideContentRule, wideContentStyles } from '../../themes/wide-content.js';
import { type TabGroup, tabGroups } from './tab-group.js';

const wideContent = wideContentRule(css`aqua-tab`);

/**
 * One tab of an `aqua-tabs`, and its pane.
 *
 * @tag aqua-tab
 * @slot - The pane's content.
 * @slot icon - A picture, of which a copy is drawn on the tab.
 * @cssstate selected - This is the tab that shows.
 */
export class AquaTab extends AquaElement {
  static override styles = [
    findableStyles,
    wideContentStyles,
    css`
      :host {
        display: block;
      }
      /* It has no box, but find-in-page can still search it. */
      :host(:not(:state(selected), [hidden])) {
        display: contents !important;
      }
    `,
  ];

  /** The words on the tab. */
  @text() label!: string;
  /** What the group's `value` is while this tab shows. Without it, the label. */
  @text() value!: string;
  /** The address of a 16 px picture on the tab. */
  @text() icon!: string;
  /** Dims the tab. */
  @flag() disabled!: boolean;

  #group?: TabGroup;
  #selected = false;
  readonly #findable = new Findable(this, {
    concealed: () => !this.#selected,
    locked: () => this.disabled || !this.#group,
    found: () => this.#group?.show(this.groupValue, true),
    opensAsTarget: true,
  });

  constructor() {
    super();
    new Children(this, {}, () => this.attributeChanged());
    hiders.offer(this, { reveal: () => this.#group?.show(this.groupValue, false) });
  }

  /** What the group's `value` is while this tab shows. @internal */
  get groupValue(): string {
    return this.getAttribute('value') ?? this.label;
  }

  override connectedCallback(): void {
    adoptAround(this, wideContent);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#group?.changed();
    this.#group = undefined;
  }

  /** Its group says whether it is the tab that shows. @internal */
  setSelected(selected: boolean): void {
    this.#group ??= tabGroups.nearest(this);
    this.#selected = selected;
    this.setState('selected', selected);
    this.#findable.hostUpdated();
  }

  protected override attributeChanged(): void {
    this.#group = tabGroups.nearest(this);
    this.#group?.changed();
  }

  protected override render(): TemplateResult {
    return this.#findable.render(html`
      <slot></slot>
    `);
  }
}
