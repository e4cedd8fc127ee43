/** One sample of each kind of work. Each takes a `Subject` and a count, and gives named figures. */

const jumps = 5;
const dragSteps = 30;

/** Times a step from a quiet page with no garbage, and weighs what it leaves. */
async function weighed(subject, step, ...values) {
  await subject.run('rest');
  const before = await subject.memory();
  const times = await subject.time(step, ...values);
  return { ...times, memory: (await subject.memory()) - before };
}

export async function controls(subject, count) {
  await subject.run('prepareRows', count);
  const figures = await weighed(subject, 'insertRows');
  await subject.run('checkRows');
  return figures;
}

export async function themeSwitch(subject, count) {
  await subject.run('prepareRows', count);
  await subject.run('insertRows');
  const figures = {};
  for (const theme of ['graphite', 'platinum', 'aqua']) figures[theme] = (await subject.time('setTheme', theme)).busy;
  return figures;
}

export async function table(subject, count) {
  await subject.run('prepareItems', count);
  return weighed(subject, 'insertTable');
}

export async function scrolledTable(subject, count) {
  const figures = await table(subject, count);
  await subject.run('rest');
  const { busy } = await subject.time('jump', jumps);
  return { ...figures, jump: busy / jumps };
}

export async function windows(subject, count) {
  await subject.run('prepareDesktop');
  return weighed(subject, 'openWindows', count);
}

/** Drags the front window with the real pointer. Chromium takes one move in each frame. */
export async function drag(subject, count) {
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
