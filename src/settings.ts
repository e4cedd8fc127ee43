/** What a page can set once, without defining any element. */
export { setModKey } from './behaviors/keyboard/shortcuts.js';
export { setSounds } from './behaviors/feedback/sound.js';
export { type Phrase, phrases } from './core/phrases.js';
export { type Translation, addTranslation } from './core/translate.js';
export { version } from './core/version.js';
