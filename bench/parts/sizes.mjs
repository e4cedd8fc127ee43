import { budgets } from '../../scripts/sizes.mjs';
import { peerSizes } from '../bundles.mjs';
import { head, row, verdict } from '../report.mjs';

export function run() {
  head('Bundle', 'Size', 'Target (kB)');
  for (const { name, target, measure } of budgets) {
    const size = measure();
    row(name, `${size.toFixed(2)} kB`, verdict(size, target));
  }
  for (const [name, size] of peerSizes()) row(`The same seven of ${name}`, `${size.toFixed(1)} kB`, '');
}
