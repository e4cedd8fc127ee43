import { compare, head } from '../report.mjs';

const jumps = 5;
const updates = 15;

export async function insertTable(subject, count) {
  await subject.run('prepareItems', count);
  return subject.weigh('insertTable');
}

async function scrollTable(subject, count) {
  const figures = await insertTable(subject, count);
  await subject.run('rest');
  const { busy } = await subject.time('jump', jumps);
  return { ...figures, jump: busy / jumps };
}

/** The main thread's time for each update, in the middle of the table. */
async function updateTable(subject, count) {
  await subject.run('prepareItems', count);
  await subject.run('insertTable', 'price');
  await subject.run('jump', 1);
  await subject.run('prepareUpdates', updates, 100);
  await subject.run('rest');
  const { busy } = await subject.time('update');
  await subject.run('checkUpdates');
  return { update: busy / updates };
}

export async function run(session) {
  const [ours, theirs] = await session.inTurn(scrollTable, 5, ['aqua', 100_000], ['vaadin', 100_000]);
  head('Table of 100,000 rows', 'Ours', 'Peer', 'Ratio', 'Target');
  compare('First frame', ours.elapsed, 'Vaadin Grid', theirs.elapsed, 0.5);
  compare('Long scroll jump, main thread', ours.jump, 'Vaadin Grid', theirs.jump, 0.5);
  const live = await session.inTurn(updateTable, 2, ['aqua', 100_000], ['vaadin', 100_000]);
  compare('100 sorted rows change, main thread', live[0].update, 'Vaadin Grid', live[1].update, 1);
}
