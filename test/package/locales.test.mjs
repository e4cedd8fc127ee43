import assert from 'node:assert/strict';
import { test } from 'node:test';
import { say } from '../../dist/core/strings.js';
import { phrases } from 'aqua-elements/settings';
import { open, serve } from './support.mjs';

const help = { de: 'Hilfe', fr: 'Aide', es: 'Ayuda', ja: 'ヘルプ', zh: '帮助', ar: 'مساعدة' };
const placeholders = (text) => text.match(/\{\d\}/g)?.sort() ?? [];
const elementIn = (language) => ({ closest: () => ({ getAttribute: () => language }) });

for (const language of Object.keys(help)) {
  test(`${language} translates the phrases, and keeps their placeholders and ellipses`, async () => {
    await import(`aqua-elements/locales/${language}`);
    for (const phrase of phrases) {
      const translation = say(elementIn(language), phrase);
      assert.deepEqual(placeholders(translation), placeholders(phrase), translation);
      assert.equal(translation.endsWith('…'), phrase.endsWith('…'), translation);
      // Single words such as "Dock" may be the same in both.
      if (/\p{L} \p{L}/u.test(phrase)) assert.notEqual(translation, phrase);
    }
  });
}

const languages = Object.keys(help);
const buttons = `<div lang="de"><aqua-button help></aqua-button><p lang="it"><aqua-button help></aqua-button></p>
${languages.map((language) => `<p lang="${language}-XA"><aqua-button help></aqua-button></p>`).join('')}</div>`;
const scripts = (attributes, suffix) =>
  ['aqua', ...languages.map((language) => `locales/${language}`)]
    .map((name) => `<script ${attributes} src="/dist/${name}${suffix}"></script>`)
    .join('');
const pages = {
  '/classic.html': `<!doctype html>${buttons}${scripts('', '.min.js')}`,
  '/module.html': `<!doctype html>${buttons}${scripts('type="module"', '.esm.min.js')}`,
};
const origin = await serve('.', { pages });

const names = (page) =>
  page.$$eval('>>> button', async (found) => {
    await new Promise(requestAnimationFrame);
    return found.map((button) => button.ariaLabel);
  });

for (const path of Object.keys(pages)) {
  test(`${path}: the nearest lang decides, though the languages load after the elements have drawn`, async () => {
    const page = await open(origin + path);
    assert.deepEqual(await names(page), ['Hilfe', 'Help', ...Object.values(help)]);
    assert.deepEqual(page.messages, []);
  });
}

test('words follow a change of lang, in the page and in a shadow root', async () => {
  const page = await open(`${origin}/classic.html`);
  await page.$eval('div', (host) => {
    host.attachShadow({ mode: 'open' }).innerHTML = '<p><aqua-button help></aqua-button></p>';
    host.replaceChildren();
  });
  assert.deepEqual(await names(page), ['Hilfe']);
  await page.$eval('div', (host) => (host.lang = 'fr'));
  assert.deepEqual(await names(page), ['Aide']);
  await page.$eval('div', (host) => (host.shadowRoot.firstChild.lang = 'es'));
  assert.deepEqual(await names(page), ['Ayuda']);
});
