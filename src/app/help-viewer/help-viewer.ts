import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { listen, valueFrom } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { isElement, isHtmlElement } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { Accessory } from '../accessory/accessory.js';
import { type Topic, rankTopics } from './ranking.js';
import { helpViewerStyles } from './help-viewer.styles.js';

/** A page of the viewer: a topic, the results of a query, or with neither the contents. */
interface Page {
  topic?: string;
  query?: string;
}

/**
 * A help book with search. A Help button whose `value` is a topic's id opens that topic, as does a link to it.
 *
 * @tag aqua-help-viewer
 * @slot - The topics, each an element with an `id`, its title in `data-label`, and perhaps `data-keywords`.
 */
export class AquaHelpViewer extends Accessory {
  static override styles = helpViewerStyles;

  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  #history: Page[] = [{}];
  #stopListening?: () => void;

  constructor() {
    super();
    new Children(this, { subtree: true, attributeFilter: ['id', 'data-label', 'data-keywords'] });
  }

  /** The id of the topic that shows, or an empty string. */
  get topic(): string {
    return this.#page.topic ?? '';
  }

  /** Opens it, at a topic if one is named. An id that no topic has is searched for. */
  override show(topic?: string): Promise<string> {
    const closing = super.show();
    if (topic) this.#go(this.#find(topic) ? { topic } : { query: topic });
    return closing;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopListening = listen(this.ownerDocument, { click: (event) => this.#onClick(event) });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
  }

  get #page(): Page {
    return this.#history.at(-1) ?? {};
  }

  get #topics(): (Topic & { element: HTMLElement })[] {
    return [...this.children].filter(isHtmlElement).map((element) => ({
      element,
      title: element.dataset.label ?? element.id,
      keywords: element.dataset.keywords ?? '',
      text: element.textContent,
    }));
  }

  #find(id: string | undefined): (Topic & { element: HTMLElement }) | undefined {
    return this.#topics.find(({ element }) => element.id === id);
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath().filter(isElement);
    const button = path.find((node) => node.matches('aqua-button[help]'));
    const link = path.includes(this) && path.find((node) => node.matches('a[href^="#"]'));
    const id = (link ? link.getAttribute('href')?.slice(1) : button?.getAttribute('value')) ?? '';
    const general = button && !id && closest(button, 'aqua-app') === closest(this, 'aqua-app');
    if (event.defaultPrevented || !(this.#find(id) || general)) return;
    event.preventDefault();
    void this.show(id);
  }

  #onBack(event: Event): void {
    event.stopPropagation();
    this.#go(undefined);
  }

  #go(page: Page | undefined): void {
    // Each letter of a query refines the same page.
    const refines = page?.query !== undefined && this.#page.query !== undefined;
    if (!page || refines) this.#history.pop();
    if (page) this.#history.push(page);
    this.requestUpdate();
    this.flush();
    if (page?.query === undefined) this.find('.heading')?.focus();
  }

  protected override updated(): void {
    const topic = this.#find(this.#page.topic);
    this.find<HTMLSlotElement>('slot')?.assign(...(topic ? [topic.element] : []));
  }

  protected override render(): TemplateResult {
    const { query, topic } = this.#page;
    const shown = this.#find(topic);
    const results = query
      ? rankTopics(this.#topics, query, localeOf(this))
      : this.#topics.map((each) => ({ topic: each, relevance: 0 }));
    const heading =
      shown?.title ??
      say(this, !query ? 'Contents' : results.length ? 'Search Results' : 'No topic has those words. Try others.');
    const result = ({ topic: { title, element }, relevance }: (typeof results)[number]): TemplateResult => html`
      <li>
        <button @click=${() => this.#go({ topic: element.id })}>${title}</button>
        ${
          query
            ? html`
                <aqua-relevance value=${relevance}></aqua-relevance>
              `
            : nothing
        }
      </li>
    `;
    const content = html`
      <aqua-toolbar slot="toolbar">
        <aqua-toolbar-item
          value="back"
          label=${say(this, 'Go Back')}
          ?disabled=${this.#history.length < 2}
          @aqua-select=${this.#onBack}
        >
          <aqua-icon slot="icon" name="back"></aqua-icon>
        </aqua-toolbar-item>
        <aqua-toolbar-item kind="flexible-space"></aqua-toolbar-item>
        <aqua-toolbar-item value="search" label=${say(this, 'Search')}>
          <aqua-text-field
            type="search"
            aria-label=${say(this, 'Search')}
            .value=${query ?? ''}
            @input=${(event: Event) => this.#go({ query: valueFrom(event) })}
          ></aqua-text-field>
        </aqua-toolbar-item>
      </aqua-toolbar>
      <aqua-scroll-view scrollbars="vertical">
        <div class="page">
          <div class="heading" role="status" tabindex="-1">${heading}</div>
          <slot></slot>
          ${
            shown
              ? nothing
              : html`
                  <ul>
                    ${results.map(result)}
                  </ul>
                `
          }
        </div>
      </aqua-scroll-view>
    `;
    return this.renderWindow(say(this, 'Help'), 'dialog', content);
  }
}
