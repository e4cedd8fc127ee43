import { figure, head, ms, row, verdict } from '../report.mjs';
import { insertControls } from './controls.mjs';
import { insertTable } from './table.mjs';
import { openWindows } from './windows.mjs';

export async function run(session) {
  head('Ten times as many', 'Main thread', 'Ratio', 'Memory', 'Ratio', 'Target');
  for (const [things, sample, count] of [
    ['rows of controls', insertControls, 400],
    ['table rows', insertTable, 100_000],
    ['windows', openWindows, 30],
  ]) {
    const [few, many] = await session.inTurn(sample, 3, ['aqua', count], ['aqua', count * 10]);
    const [time, memory] = ['busy', 'memory'].map((key) => many[key] / few[key]);
    row(
      `${count.toLocaleString('en')} to ${(count * 10).toLocaleString('en')} ${things}`,
      `${figure(few.busy)} to ${ms(many.busy)}`,
      time.toFixed(1),
      `${figure(few.memory)} to ${figure(many.memory)} MB`,
      memory.toFixed(1),
      verdict(Math.max(time, memory), 12),
    );
  }
}
