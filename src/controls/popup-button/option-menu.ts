import { type ReactiveController, type TemplateResult, html, nothing } from 'lit';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import type { Openable } from '../../behaviors/overlays/open-state.js';
import type { Placement, Scene } from '../../behaviors/overlays/placement.js';
import { popupLength } from '../../behaviors/overlays/popup.js';
import { viewportBox, zoomOf } from '../../core/coordinates.js';
import { clamp } from '../../core/geometry.js';
import { MenuPanel } from '../../menus/panel/menu-panel.js';
import { MenuTrigger } from '../../menus/panel/menu-trigger.js';
import type { MenuRow } from '../../menus/panel/types.js';
import { renderGroup } from '../option/option-group.js';
import type { AquaOption } from '../option/option.js';
import {
  type OptionMark,
  findMarked,
  isDisabled,
  isOption,
  markOf,
  optionText,
  sectionsIn,
} from '../option/options.js';

interface Chooser extends Openable {
  readonly isDisabled: boolean;
  readonly chosen: AquaOption | undefined;
  pick(mark: OptionMark): void;
}

interface OptionRow extends MenuRow {
  readonly option: AquaOption;
  readonly value: string;
}

/** Rows are drawn in blocks, so that the browser can skip the layout of those out of view. */
const blockSize = 50;
/** A menu of no more rows than this is laid out whole. */
const mostLaidOut = 4 * blockSize;

/** A pop-up button's menu. Its rows exist only while it is open. */
export class OptionMenu implements ReactiveController {
  readonly panel: MenuPanel;
  readonly trigger: MenuTrigger;
  readonly #host: Chooser;
  /** The options that the last render drew. */
  #drawn: AquaOption[] = [];
  #rows: OptionRow[] = [];
  /** The row that was highlighted before a render. */
  #highlighted?: OptionRow;
  /** True until the list has been scrolled so that the chosen row lies over the button. */
  #aligning = false;
  #top = 0;

  constructor(host: Chooser) {
    this.#host = host;
    // Before the panel's own, which needs the rows to place the menu.
    host.addController(this);
    this.panel = new MenuPanel(host, {
      rows: () => this.#rows,
      opener: () => host.find('#control'),
      place: (scene) => this.#place(scene),
      opening: () => (this.#aligning = true),
      placed: () => this.#align(),
      first: () => this.#chosenRow,
    });
    this.trigger = new MenuTrigger(this.panel, () => !host.isDisabled);
  }

  hostUpdate(): void {
    const current = this.#rows.length ? this.panel.current : undefined;
    this.#highlighted = this.#rows.find((row) => row === current);
  }

  hostUpdated(): void {
    const elements = this.#drawn.length ? this.panel.list.querySelectorAll<HTMLElement>('[role=option]') : [];
    this.#rows = this.#drawn.map((option, index) => {
      const mark = markOf(option);
      return {
        option,
        value: mark.value,
        rowElement: elements[index] ?? null,
        text: optionText(option),
        disabled: isDisabled(option),
        click: () => this.#host.pick(mark),
      };
    });
    if (!this.#highlighted || !this.panel.state.shown) return;
    // The highlight stays with its option, wherever new children have put that.
    const row = this.#rowOf(findMarked(this.#drawn, this.#highlighted));
    if (!row || row !== this.panel.current) this.panel.highlight(row, true);
  }

  #rowOf(option: Element | undefined): OptionRow | undefined {
    return this.#rows.find((row) => row.option === option);
  }

  get #chosenRow(): OptionRow | undefined {
    return this.#rowOf(this.#host.chosen);
  }

  /** How far the middle of the chosen row is below the middle of the button. */
  #miss(): number {
    const middle = (element: Element): number => {
      const { top, height } = viewportBox(element);
      return top + height / 2;
    };
    const row = (this.#chosenRow ?? this.#rows[0])?.rowElement;
    return middle(row ?? this.panel.list) - middle(this.#host.find('#control') ?? this.#host);
  }

  #place({ popup, viewport, rtl }: Scene): Placement {
    const { element, list } = this.panel;
    const button = viewportBox(this.#host.find('#control') ?? this.#host);
    const label = viewportBox(this.#host.find('.current') ?? this.#host);
    const gutter = parseFloat(getComputedStyle(list.querySelector('.row') ?? list).paddingInlineStart) * zoomOf(list);
    const top = viewportBox(element).top - this.#miss();
    if (this.#aligning || popup.height <= viewport.height) this.#top = top;
    element.style.minWidth = '';
    // Whole pixels, or Firefox rounds the frame and the rows differently.
    const width = Math.ceil(Math.max(viewportBox(element).width, button.width));
    element.style.minWidth = popupLength(element, Math.min(width, viewport.width));
    return {
      x: clamp(rtl ? label.right + gutter - width : label.left - gutter, 0, viewport.width - width),
      y: clamp(this.#top, 0, viewport.height - popup.height),
      maxHeight: viewport.height,
    };
  }

  #align(): void {
    if (this.#aligning) this.panel.list.scrollTop += this.#miss() / zoomOf(this.panel.list);
    this.#aligning = false;
  }

  #renderLine(line: HTMLElement, position: number, count: number): TemplateResult {
    if (!isOption(line))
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
    const sections = this.panel.state.shown ? sectionsIn(this.#host) : [];
    this.#drawn = sections.flatMap(({ lines }) => lines.filter(isOption));
    const count = this.#drawn.length;
    let position = 0;
    const renderBlock = (lines: HTMLElement[]): TemplateResult => {
      const skippable =
        count > mostLaidOut && lines.length === blockSize && !lines.some((line) => line === this.#host.chosen);
      return html`
        <div class=${skippable ? 'skippable' : nothing}>
          ${lines.map((line) => this.#renderLine(line, isOption(line) ? ++position : 0, count))}
        </div>
      `;
    };
    const content = sections.flatMap(({ group, lines }) => {
      const blocks = Array.from({ length: Math.ceil(lines.length / blockSize) }, (_, index) =>
        renderBlock(lines.slice(index * blockSize, (index + 1) * blockSize)),
      );
      return group ? renderGroup(group, blocks) : blocks;
    });
    return this.panel.render(label, content, 'listbox');
  }
}
