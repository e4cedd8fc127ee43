import { compare, head } from '../report.mjs';

const jumps = 5;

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

export async function run(session) {
  const [ours, theirs] = await session.inTurn(scrollTable, 5, ['aqua', 100_000], ['vaadin', 100_000]);
  head('Table of 100,000 rows', 'Ours', 'Peer', 'Ratio', 'Target');
  compare('First frame', ours.elapsed, 'Vaadin Grid', theirs.elapsed, 1);
  compare('Long scroll jump, main thread', ours.jump, 'Vaadin Grid', theirs.jump, 0.5);
}
