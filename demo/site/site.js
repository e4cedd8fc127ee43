// What every page of the site does. It runs before the page's content is parsed, so a theme never flashes.
import './appearance-menu.js';
import './copy-buttons.js';
import './find-element.js';
