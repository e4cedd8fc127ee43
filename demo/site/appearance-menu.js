// The site's menu bar. Each radio group sets one attribute of the page.
import { load, save } from './saved.js';

const bar = document.querySelector('header aqua-menu-bar');

/** The site's own prose stays English. In the gallery, everything is an example. */
function setLanguage(language) {
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => setLanguage(language));
  else document.querySelector('.example, #preview, body:not(.reference) main')?.setAttribute('lang', language);
}

function apply(group, value) {
  if (group === 'dir') document.documentElement.dir = value;
  else if (group === 'lang') setLanguage(value);
  else document.body.setAttribute(`data-aqua-${group}`, value);
  for (const item of bar.querySelectorAll(`[group="${group}"]`)) item.checked = item.value === value;
}

for (const { group, value } of bar.querySelectorAll('[type=radio]')) if (load(group) === value) apply(group, value);

bar.addEventListener('aqua-select', ({ detail: { item, value } }) => {
  if (item.group === 'page') return location.assign(value);
  apply(item.group, value);
  save(item.group, value);
});
