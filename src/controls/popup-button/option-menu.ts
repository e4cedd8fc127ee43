import { type TemplateResult, html, nothing } from 'lit';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import type { Openable } from '../../behaviors/overlays/open-state.js';
import type { Placement, Scene } from '../../behaviors/overlays/placement.js';
import { clamp } from '../../core/geometry.js';
import { MenuPanel } from '../../menus/panel/menu-panel.js';
import { MenuTrigger } from '../../menus/panel/menu-trigger.js';
import type { MenuRow } from '../../menus/panel/types.js';
import { isDisabled, optionText, optionValue } from '../option/options.js';

interface Chooser extends Openable {
  readonly isDisabled: boolean;
  readonly chosen: HTMLElement | undefined;
  pick(option: HTMLElement): void;
}

/** Rows are grouped so that the browser can skip the layout of those out of view. */
const groupSize = 50;

/** A pop-up button's menu. Its rows exist only while it is open. */
export class OptionMenu {
  readonly panel: MenuPanel;
  readonly trigger: MenuTrigger;
  readonly #host: Chooser;
  #rows?: (MenuRow & { option: HTMLElement })[];
  /** True until the list has been scrolled so that the chosen row lies over the button. */
  #aligning = false;
  #top = 0;

  constructor(host: Chooser) {
    this.#host = host;
    this.panel = new MenuPanel(host, {
      rows: () => this.#currentRows(),
      opener: () => host.find('#control'),
      place: (scene) => this.#place(scene),
      opening: () => (this.#aligning = true),
      placed: () => this.#align(),
      first: () => this.#chosenRow,
    });
    this.trigger = new MenuTrigger(this.panel, () => !host.isDisabled);
  }

  get #lines(): HTMLElement[] {
    return [...this.#host.querySelectorAll<HTMLElement>('aqua-option:not([hidden]),aqua-separator:not([hidden])')];
  }

  #currentRows(): (MenuRow & { option: HTMLElement })[] {
    const elements = this.#rows ? [] : this.panel.list.querySelectorAll<HTMLElement>('.row');
    return (this.#rows ??= this.#lines
      .filter((line) => line.localName === 'aqua-option')
      .map((option, index) => ({
        option,
        rowElement: elements[index] ?? null,
        text: optionText(option),
        value: optionValue(option),
        disabled: isDisabled(option),
        click: () => this.#host.pick(option),
      })));
  }

  get #chosenRow(): MenuRow | undefined {
    return this.#currentRows().find(({ option }) => option === this.#host.chosen);
  }

  /** How far the middle of the chosen row is below the middle of the button. */
  #miss(): number {
    const middle = (element?: Element | null): number => {
      const { top = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
      return top + height / 2;
    };
    const row = (this.#chosenRow ?? this.#currentRows()[0])?.rowElement;
    return middle(row ?? this.panel.list) - middle(this.#host.find('#control'));
  }

  #place({ popup, viewport, rtl }: Scene): Placement {
    const { element, list } = this.panel;
    const button = (this.#host.find('#control') as Element).getBoundingClientRect();
    const label = (this.#host.find('.current') as Element).getBoundingClientRect();
    const gutter = parseFloat(getComputedStyle(list.querySelector('.row') ?? list).paddingInlineStart);
    const top = element.getBoundingClientRect().top - this.#miss();
    if (this.#aligning || popup.height <= viewport.height) this.#top = top;
    element.style.minWidth = '';
    // Whole pixels, or Firefox rounds the frame and the rows differently.
    const width = Math.ceil(Math.max(element.getBoundingClientRect().width, button.width));
    element.style.minWidth = `${Math.min(width, viewport.width)}px`;
    return {
      x: clamp(rtl ? label.right + gutter - width : label.left - gutter, 0, viewport.width - width),
      y: clamp(this.#top, 0, viewport.height - popup.height),
      maxHeight: viewport.height,
    };
  }

  #align(): void {
    if (this.#aligning) this.panel.list.scrollTop += this.#miss();
    this.#aligning = false;
  }

  #renderLine(line: HTMLElement, position: number, count: number): TemplateResult {
    if (line.localName !== 'aqua-option')
      return html`
        <aqua-separator aria-hidden="true"></aqua-separator>
      `;
    const chosen = line === this.#host.chosen;
    return html`
      <div
        class="row"
        part="option"
        role="option"
        tabindex="-1"
        data-mark=${chosen ? 'check' : nothing}
        aria-selected=${chosen}
        aria-disabled=${isDisabled(line) || nothing}
        aria-posinset=${position}
        aria-setsize=${count}
      >
        ${iconOf(line, 1)}
        <span class="label">${optionText(line)}</span>
      </div>
    `;
  }

  render(label: string): TemplateResult {
    this.#rows = undefined;
    const lines = this.panel.state.shown ? this.#lines : [];
    const count = lines.filter((line) => line.localName === 'aqua-option').length;
    let position = 0;
    const rows = lines.map((line) => this.#renderLine(line, line.localName === 'aqua-option' ? ++position : 0, count));
    const chosenGroup = Math.floor(lines.indexOf(this.#host.chosen as HTMLElement) / groupSize);
    const groups = Array.from({ length: Math.ceil(rows.length / groupSize) }, (_, index) =>
      rows.slice(index * groupSize, (index + 1) * groupSize),
    );
    return this.panel.render(
      label,
      groups.map(
        (group, index) => html`
          <div
            class=${groups.length > 4 && group.length === groupSize && index !== chosenGroup ? 'skippable' : nothing}
          >
            ${group}
          </div>
        `,
      ),
      'listbox',
    );
  }
}
