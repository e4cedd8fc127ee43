import { compare, head } from '../report.mjs';

async function openText(subject) {
  await subject.run('prepareText', subject.name);
  return subject.weigh('openText');
}

export async function run(session) {
  const [ours, theirs] = await session.inTurn(openText, 3, ['aqua'], ['native']);
  head('A text of 1 MB', 'Ours', 'Peer', 'Ratio', 'Target');
  compare('Opening it as a document, main thread', ours.busy, 'A native text area', theirs.busy, 2);
}
