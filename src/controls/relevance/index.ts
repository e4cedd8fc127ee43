import { define } from '../../core/define.js';
import { AquaRelevance } from './relevance.js';

export { AquaRelevance };

define('aqua-relevance', AquaRelevance);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-relevance': AquaRelevance;
  }
}
