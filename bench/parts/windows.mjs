import { compare, head } from '../report.mjs';

const dragSteps = 30;

export async function openWindows(subject, count) {
  await subject.run('prepareDesktop');
  return subject.weigh('openWindows', count);
}

/** Drags the front window with the real pointer. Chromium takes one move in each frame. */
async function drag(subject, count) {
  const { mouse } = subject.page;
  await subject.run('prepareDesktop');
  await subject.run('openWindows', count);
  const { x, y } = await subject.run('handle');
  const moveTo = (step) => mouse.move(x - step * 8, y - step * 4);
  await moveTo(0);
  await mouse.down();
  await moveTo(1);
  await subject.run('rest');
  const busy = await subject.busy(async () => {
    for (let step = 1; step <= dragSteps; step++) await moveTo(1 + step);
  });
  await mouse.up();
  await subject.run('rest');
  if ((await subject.run('handle')).x > x - dragSteps * 8) throw new Error(`${subject.name} did not follow the drag.`);
  return { step: busy / dragSteps };
}

export async function run(session) {
  const opened = await session.inTurn(openWindows, 21, ['aqua', 30], ['winbox', 30]);
  const dragged = await session.inTurn(drag, 3, ['aqua', 30], ['winbox', 30]);
  head('30 windows of text', 'Ours', 'Peer', 'Ratio', 'Target');
  compare('Opening, main thread', opened[0].busy, 'WinBox', opened[1].busy, 2);
  compare('One drag step, main thread', dragged[0].step, 'WinBox', dragged[1].step, 0.7);
}
