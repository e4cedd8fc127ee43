import { accents } from '../../dist/themes/accents.js';

export const escape = (text) => String(text ?? '').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
export const titleCase = (name) => name.replace(/(^|-)(.)/g, (_, dash, letter) => (dash && ' ') + letter.toUpperCase());

const radios = (group, values, checked = values[0], label = titleCase) =>
  values
    .map(
      (value) =>
        `<aqua-menu-item type="radio" group="${group}" value="${value}"${value === checked ? ' checked' : ''}>${label(value)}</aqua-menu-item>`,
    )
    .join('\n');

/** A page of the site. `up` leads from it to `demo/`. */
export const page = ({ title, body, scripts = [], up = '' }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · aqua-elements</title>
<link rel="icon" href="${up}icon.svg">
<link rel="stylesheet" href="${up}site.css">
<script src="${up}../dist/aqua.min.js"></script>
${[`${up}appearance-menu.js`, ...scripts].map((source) => `<script type="module" src="${source}"></script>`).join('\n')}
<body data-aqua-theme="aqua">
<header>
<aqua-menu-bar label="Site">
<aqua-menu label="Theme" id="theme-menu">
${radios('theme', ['aqua', 'graphite', 'platinum'])}
<aqua-separator></aqua-separator>
<aqua-menu label="Platinum Accent">${radios('accent', Object.keys(accents), 'lavender')}</aqua-menu>
</aqua-menu>
<aqua-menu label="View">
${radios('size', ['regular', 'small'], 'regular', (size) => `${titleCase(size)} Controls`)}
<aqua-separator></aqua-separator>
${radios('dir', ['ltr', 'rtl'], 'ltr', (direction) => (direction === 'ltr' ? 'Left to Right' : 'Right to Left'))}
</aqua-menu>
</aqua-menu-bar>
</header>
<main>
<h1>${escape(title)}</h1>
${body}
</main>
`;
