import { ramps } from '../../dist/themes/palettes.js';
import { locales } from '../elements.mjs';
import { groups } from './catalog.mjs';
import { escape, titleCase } from './html.mjs';

export const themes = ['aqua', 'graphite', 'platinum', 'dark'];

const radios = (group, values, checked = values[0], label = titleCase) =>
  values
    .map(
      (value) =>
        `<aqua-menu-item type="radio" group="${group}" value="${value}"${value === checked ? ' checked' : ''}>${label(value)}</aqua-menu-item>`,
    )
    .join('\n');

const languageNames = new Intl.DisplayNames('en', { type: 'language' });

const places = [
  ['Overview', 'reference/index.html'],
  ['Gallery', 'gallery.html'],
  ['Theme Editor', 'reference/theme-editor.html'],
  ['Demo Desktop', 'index.html'],
];

const menuBar = (up) => `<aqua-menu-bar label="Site">
<aqua-menu label="Theme" id="theme-menu">
${radios('theme', themes)}
<aqua-separator></aqua-separator>
<aqua-menu label="Platinum Accent">${radios('accent', Object.keys(ramps), 'lavender')}</aqua-menu>
</aqua-menu>
<aqua-menu label="View">
${radios('size', ['regular', 'small'], 'regular', (size) => `${titleCase(size)} Controls`)}
<aqua-separator></aqua-separator>
${radios('dir', ['ltr', 'rtl'], 'ltr', (direction) => (direction === 'ltr' ? 'Left to Right' : 'Right to Left'))}
<aqua-separator></aqua-separator>
<aqua-menu label="Language of Built-in Words">${radios('lang', ['en', ...locales], 'en', (tag) => languageNames.of(tag))}</aqua-menu>
</aqua-menu>
<aqua-menu label="Go">
${places.map(([label, path]) => `<aqua-menu-item group="page" value="${up}${path}">${label}</aqua-menu-item>`).join('\n')}
</aqua-menu>
</aqua-menu-bar>`;

function navigation(current) {
  const link = (title, path) =>
    `<li><a href="${path}"${title === current ? ' aria-current="page"' : ''}>${title}</a></li>`;
  const group = ({ title, elements }) =>
    `<aqua-disclosure label="${title}"${elements.some((element) => element.title === current) ? ' open' : ''}>
<ul>${elements.map((element) => link(element.title, `${element.name}.html`)).join('')}</ul>
</aqua-disclosure>`;
  return `<nav aria-label="Reference">
<aqua-text-field type="search" aria-label="Find an element" placeholder="Find an element"></aqua-text-field>
<ul>${places.map(([title, path]) => link(title, `../${path}`)).join('')}</ul>
${groups.map(group).join('\n')}
<p role="status"></p>
</nav>`;
}

/** A page in `demo/`, or with `reference` in `demo/reference/`. */
export function page({ title, heading = title, body, scripts = [], reference = false }) {
  const up = reference ? '../' : '';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · aqua-elements</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="${up}site.css">
<link rel="stylesheet" href="${up}../dist/dark.css">
<script src="${up}../dist/aqua.min.js"></script>
${locales.map((language) => `<script src="${up}../dist/locales/${language}.min.js"></script>`).join('\n')}
${scripts.map((source) => `<script defer src="${source}"></script>`).join('\n')}
<body data-aqua-theme="aqua"${reference ? ' class="reference"' : ''}>
<header>
${menuBar(up)}
</header>
${reference ? navigation(title) : ''}
<script src="${up}reference/site.js"></script>
<main>
<h1>${escape(heading)}</h1>
${body}
</main>
`;
}

export const referencePage = (options) => page({ ...options, reference: true });
