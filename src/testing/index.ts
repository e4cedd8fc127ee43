/**
 * `aqua-elements/testing`: what jsdom and happy-dom lack, for unit tests. Import it in a set-up file, before the elements.
 * It does nothing in a browser, or where there is no DOM.
 */
import { supplyElements } from './elements.js';
import { supplyFocus } from './focus.js';
import { supplyForms } from './forms.js';
import { supplyInternals } from './internals.js';
import { supplyLanguage } from './language.js';
import { supplyLayers } from './layers.js';
import { supplyRendering } from './rendering.js';
import { supplySelectors } from './selectors.js';
import { supplySlots } from './slots.js';

// Every supported browser has custom states. Once this has run, so has the test's DOM.
if (typeof document === 'object' && typeof CustomStateSet === 'undefined') {
  supplyLanguage();
  supplyElements();
  supplySlots();
  supplyRendering();
  supplyInternals();
  supplyForms();
  supplyFocus();
  supplyLayers();
  supplySelectors();
}
