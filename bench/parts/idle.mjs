import { readFileSync } from 'node:fs';
import { setTimeout as wait } from 'node:timers/promises';
import { head, ms, row } from '../report.mjs';

const seconds = 3;
const dialog = '<aqua-window kind="dialog" label="Send"><aqua-button default>Send</aqua-button></aqua-window>';

export const run = (session) =>
  session.withSubjects(['aqua'], async (subject) => {
    const desktop = readFileSync('demo/examples/desktop.html', 'utf8');
    await subject.run('show', desktop.replace('<aqua-dock ', `${dialog}$&`));
    await wait(1000);
    const busy = await subject.busy(() => wait(seconds * 1000));
    head('Idle desktop', 'Main thread');
    row('Menu bar, Dock, four windows, a spinner and a pulsing button', `${ms(busy / seconds)} in a second`);
  });
