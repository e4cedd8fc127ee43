import { expect } from './page.js';

let loading;

function loadAxe() {
  const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
  document.head.append(script);
  return new Promise((resolve) => script.addEventListener('load', resolve));
}

const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'];

async function violationsIn(root) {
  await (loading ??= loadAxe());
  const { violations } = await window.axe.run(root, { runOnly: tags, preload: false, resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

export async function expectAccessible(root) {
  expect((await violationsIn(root)).join('\n')).to.equal('');
}
