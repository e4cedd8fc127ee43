import { channelsOf, contrast, toHex } from './colors.js';
import { load, save } from './saved.js';
import { refusal, themeCss, tokensOf } from './theme-css.js';

const [nameField, basePopup, preview] = ['theme-name', 'base-theme', 'preview'].map((id) =>
  document.getElementById(id),
);
const output = document.querySelector('#theme-css code');
const controls = [...document.querySelectorAll('[data-token]')];
const names = [...new Set(controls.map((control) => control.dataset.token))];
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets.push(sheet);

const draft = { name: 'custom', base: 'aqua', edits: {}, ...load('draft') };

function currentTokens() {
  const tokens = { ...tokensOf(draft.base, names), ...draft.edits };
  // The bevel material derives its seven steps from `--aqua-accent-color` only.
  const accent = tokens['--aqua-material'] === 'bevel' && draft.edits['--aqua-theme-accent'];
  if (accent && !draft.edits['--aqua-accent-color']) tokens['--aqua-accent-color'] = accent;
  return tokens;
}

function show(control, value) {
  control.setCustomValidity('');
  if (control.localName === 'aqua-color-well') control.value = toHex(channelsOf(value, preview));
  else if (control.localName === 'aqua-checkbox') control.checked = value !== control.dataset.off;
  else control.value = control.localName === 'aqua-slider' ? String(parseFloat(value)) : value;
}

function valueOf(control) {
  if (control.localName === 'aqua-checkbox') return control.checked ? control.value : control.dataset.off;
  return control.value.trim() + (control.dataset.unit ?? '');
}

function reportContrast(tokens) {
  const text = channelsOf(tokens['--aqua-text'], preview);
  const behind = names.filter((name) => /background|highlight/.test(name));
  const least = Math.min(...behind.map((name) => contrast(text, channelsOf(tokens[name], preview))));
  const verdict = least < 4.5 ? 'That is too little: text needs 4.5.' : 'Text needs 4.5.';
  document.querySelector('#contrast').textContent =
    `The least contrast of text with a background is ${Math.floor(least * 10) / 10} to 1. ${verdict}`;
}

/** Shows the draft everywhere but in the control that is being edited. */
function render(edited) {
  const tokens = currentTokens();
  output.textContent = themeCss(draft.name, tokens);
  sheet.replaceSync(output.textContent);
  preview.dataset.aquaTheme = draft.name;
  for (const control of controls) if (control !== edited) show(control, tokens[control.dataset.token]);
  reportContrast(tokens);
  save('draft', draft);
}

function nameRefusal(name) {
  if (!/^[\w-]+$/.test(name)) return 'Use letters, digits and hyphens.';
  return [...basePopup.children].some((option) => option.value === name) ? `“${name}” is taken.` : '';
}

const editor = document.querySelector('#editor');

editor.addEventListener('input', ({ target }) => {
  const { token } = target.dataset;
  if (target === basePopup) draft.base = target.value;
  else if (token || target === nameField) {
    const value = valueOf(target);
    const problem = token ? refusal(token, value) : nameRefusal(value);
    target.setCustomValidity(problem);
    if (problem) return;
    if (token) draft.edits[token] = value;
    else draft.name = value;
  }
  render(target);
});

editor.addEventListener('change', ({ target }) => target.reportValidity?.());

document.querySelector('#revert').addEventListener('click', () => {
  draft.edits = {};
  render();
});

document.querySelector('#download').addEventListener('click', () => {
  const href = URL.createObjectURL(new Blob([output.textContent], { type: 'text/css' }));
  Object.assign(document.createElement('a'), { href, download: `${draft.name}.css` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
});

nameField.value = draft.name;
basePopup.value = draft.base;
render();
