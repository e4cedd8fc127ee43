import { head, ms, row } from '../report.mjs';

async function switchThemes(subject, count) {
  await subject.run('prepareRows', count);
  await subject.run('insertRows');
  const figures = {};
  for (const theme of ['graphite', 'platinum', 'aqua']) figures[theme] = (await subject.time('setTheme', theme)).busy;
  return figures;
}

export async function run(session) {
  const [{ graphite, platinum, aqua }] = await session.inTurn(switchThemes, 3, ['aqua', 400]);
  head('Theme switch with 1,200 controls', 'Main thread');
  row('Aqua to Graphite', ms(graphite));
  row('Graphite to Platinum', ms(platinum));
  row('Platinum to Aqua', ms(aqua));
}
