/**
 * `aqua-elements/native`: what the commonest elements have only to match their native counterparts in full. Few pages
 * use it, so an element's own entry leaves it out. The main entry and the single files have it.
 */
import './controls.js';
import './dialogs.js';
