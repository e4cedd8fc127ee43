import { readFileSync } from 'node:fs';
import { aqua } from '../../dist/themes/aqua.js';
import { listing, titleCase } from './html.mjs';
import { referencePage, themes } from './page.mjs';

const declared = aqua.cssText + readFileSync('src/themes/dark.css', 'utf8');
const tokens = [...new Set(declared.match(/--aqua-[\w-]+(?=:)/g)), '--aqua-accent-color'];

const wells = {
  Accent: 'theme-accent',
  Highlight: 'theme-highlight',
  Text: 'text',
  'Inactive text': 'text-inactive',
  'Dimmed text': 'text-disabled',
  Fields: 'field-background',
  Windows: 'window-background',
  Panes: 'pane-background',
  Bars: 'bar-background',
};

const well = ([label, token]) => `<aqua-color-well label="${label}:" data-token="--aqua-${token}"></aqua-color-well>`;
const slider = (label, token, min, max, step, unit = '') =>
  `<aqua-slider label="${label}:" data-token="--aqua-${token}" data-unit="${unit}" min="${min}" max="${max}" step="${step}"></aqua-slider>`;
const checkbox = (label, token, on, off) =>
  `<aqua-checkbox data-token="--aqua-${token}" value="${on}" data-off="${off}">${label}</aqua-checkbox>`;
const field = (token) =>
  `<aqua-text-field label="${token}" data-token="${token}" size="small" cols="44" spellcheck="false"></aqua-text-field>`;

const preview = `<aqua-window label="Preview">
<aqua-menu-bar slot="header" label="Preview">
<aqua-menu label="File"><aqua-menu-item>Open…</aqua-menu-item><aqua-menu-item disabled>Revert</aqua-menu-item></aqua-menu>
<aqua-menu label="Style"><aqua-menu-item type="checkbox" checked>Bold</aqua-menu-item></aqua-menu>
</aqua-menu-bar>
<div class="stack stretch">
<aqua-tabs>
<aqua-tab label="Controls">
<aqua-form-grid>
<aqua-text-field label="Title:" value="Letter to Ada" cols="12"></aqua-text-field>
<aqua-popup-button label="Paper:"><aqua-option>A4</aqua-option><aqua-option>Letter</aqua-option></aqua-popup-button>
<aqua-slider label="Ink:" value="60"></aqua-slider>
<aqua-checkbox checked>Both sides</aqua-checkbox>
<aqua-checkbox disabled>Staple</aqua-checkbox>
</aqua-form-grid>
</aqua-tab>
<aqua-tab label="Progress"><aqua-progress value="0.6"></aqua-progress></aqua-tab>
</aqua-tabs>
<aqua-list aria-label="Printers" rows="3">
<aqua-option>Attic</aqua-option><aqua-option selected>Hall</aqua-option><aqua-option>Porch</aqua-option><aqua-option>Study</aqua-option>
</aqua-list>
<div class="row end"><aqua-button>Cancel</aqua-button><aqua-button default>Print</aqua-button></div>
</div>
</aqua-window>`;

export const themeEditorPage = () =>
  referencePage({
    title: 'Theme Editor',
    scripts: ['theme-editor.js'],
    body: `<p>Start from a theme, change it, and take the CSS. The preview is drawn by that CSS alone.</p>
<div id="editor">
<div class="editor">
<aqua-form-grid>
<aqua-text-field id="theme-name" label="Name:" value="custom" cols="12"></aqua-text-field>
<aqua-popup-button id="base-theme" label="Based on:">
${themes.map((theme) => `<aqua-option value="${theme}">${titleCase(theme)}</aqua-option>`).join('')}
</aqua-popup-button>
<aqua-separator></aqua-separator>
${Object.entries(wells).map(well).join('\n')}
<aqua-separator></aqua-separator>
${slider('Gray gel', 'gel-brightness', 0.2, 1.1, 0.01)}
${slider('Accent gel', 'accent-brightness', 0.2, 1.1, 0.01)}
${slider('Margin', 'margin', 4, 32, 1, 'px')}
${checkbox('Red, yellow and green', 'theme-window-buttons', 'traffic', 'accent')}
${checkbox('Animate', 'motion', '1', '0')}
<aqua-button id="revert">Revert</aqua-button>
</aqua-form-grid>
<div class="stack stretch"><div id="preview">${preview}</div><p id="contrast" role="status"></p></div>
</div>
<aqua-disclosure label="Every token"><aqua-form-grid>${tokens.map(field).join('\n')}</aqua-form-grid></aqua-disclosure>
</div>
<h2>CSS</h2>
<div id="theme-css">${listing('', 'css', 'the CSS')}</div>
<aqua-button id="download">Download</aqua-button>`,
  });
