import { readFileSync, readdirSync } from 'node:fs';
import { elements } from '../../scripts/elements.mjs';
import { head, row } from '../report.mjs';

export const run = (session) =>
  session.withSubjects(['aqua'], async (subject) => {
    const bare = elements.map(({ name }) => `<aqua-${name}></aqua-${name}>`);
    const examples = readdirSync('demo/examples')
      .filter((file) => file.endsWith('.html'))
      .map((file) => readFileSync(`demo/examples/${file}`, 'utf8'));
    const { count, alive } = await subject.run('survivors', [...bare, ...examples]);
    head('After removal', 'Elements', 'Still in memory');
    row(`All ${bare.length} tags, and every example`, count, alive.length ? `**${alive.join(', ')}**` : 0);
  });
