import highlighter from 'highlight.js/lib/common';
import { Marked } from 'marked';

export const escape = (text) => String(text ?? '').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
export const titleCase = (name) => name.replace(/(^|-)(.)/g, (_, dash, letter) => (dash && ' ') + letter.toUpperCase());
export const code = (text) => (text ? `<code>${escape(text)}</code>` : '');

const markdown = new Marked({ renderer: { html: ({ text }) => escape(text) } });

/** The Markdown of a doc comment. */
export const prose = (text) => markdown.parseInline(text ?? '');

/** A listing with its Copy button. */
export function listing(source, language, name) {
  return `<div class="listing">
<aqua-button size="small" data-copy aria-label="Copy ${name}">Copy</aqua-button>
<pre dir="ltr"><code>${highlighter.highlight(source, { language }).value}</code></pre>
</div>`;
}

/** A section with a table whose first column heads its rows. Empty columns and empty tables are left out. */
export function table(title, headings, rows) {
  if (!rows.length) return '';
  const used = (_, column) => rows.some((row) => row[column]);
  const line = ([first, ...rest]) =>
    `<tr><th scope="row">${first}</th>${rest.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  const head = headings.filter(used).map((heading) => `<th scope="col">${heading}</th>`);
  return `<h2>${title}</h2>
<div class="scrolls" role="group" aria-label="${title}" tabindex="0"><table class="facts">
<thead><tr>${head.join('')}</tr></thead>
<tbody>\n${rows.map((row) => line(row.filter(used))).join('\n')}\n</tbody>
</table></div>`;
}
