import { type TemplateResult, html, nothing } from 'lit';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { isAddress, pictureAt } from '../../behaviors/pictures/picture.js';
import { isOption } from '../../controls/option/options.js';
import { say, sayWith } from '../../core/strings.js';
import { fieldOf } from '../rows/items.js';
import type { Notice } from '../rows/loading.js';

const rightToLeft = /[\u0590-\u08ff]/;
const longestWhole = 16;
/** The last few letters, from one that is no accent. */
const ending = /\P{M}.{0,7}$/u;

/** A long name loses its middle: the head shrinks, and this tail stays. */
export const tailOf = (name: string): string =>
  name.length > longestWhole && !rightToLeft.test(name) ? (ending.exec(name)?.[0] ?? '') : '';

function renderIcon(item: unknown): unknown {
  const icon = fieldOf(item, 'icon');
  if (isOption(item)) return iconOf(item);
  if (typeof icon !== 'string' || !icon) return nothing;
  return isAddress(icon)
    ? pictureAt(icon)
    : html`
        <aqua-icon class="icon" name=${icon}></aqua-icon>
      `;
}

/** An item's picture and name. */
export function renderName(item: unknown, name: string, tail = tailOf(name)): TemplateResult {
  const head = name.slice(0, name.length - tail.length);
  // prettier-ignore
  return html`<span class="name">${renderIcon(item)}<span class="words" .textContent=${head}></span>${
    tail ? html`<span class="tail" .textContent=${tail}></span>` : nothing
  }</span>`;
}

export function renderRenaming(item: unknown, editor: Element): TemplateResult {
  return html`
    <span class="name">${renderIcon(item)}${editor}</span>
  `;
}

export const wordsOf = ({ retry, reason = '' }: Notice, host: Element): string =>
  retry ? sayWith(host, 'Couldn’t load this: {0}', reason) : say(host, 'Loading…');

export function renderNotice(notice: Notice, host: Element): TemplateResult {
  const words = wordsOf(notice, host);
  return html`
    <span class="name notice" title=${words}>
      <span class="words">${words}</span>
      ${
        notice.retry
          ? html`
              <u class="tail">${say(host, 'Try Again')}</u>
            `
          : nothing
      }
    </span>
  `;
}
