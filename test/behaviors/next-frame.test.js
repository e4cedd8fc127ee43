import { expect, nextFrame } from '@open-wc/testing';
import { inNextFrame } from '../../src/behaviors/observers/next-frame.ts';

describe('inNextFrame()', () => {
  it('runs each task once, and lets all read before any writes', async () => {
    const log = [];
    const task = (name) =>
      function* () {
        log.push(`${name} reads`);
        yield;
        log.push(`${name} writes`);
      };
    const a = task('a');
    for (const each of [a, task('b'), a, () => log.push('plain')]) inNextFrame(each);
    expect(log).to.eql([]);
    await nextFrame();
    expect(log).to.eql(['a reads', 'b reads', 'plain', 'a writes', 'b writes']);
  });

  it('reports a task that throws, and runs the others', async () => {
    const { onerror } = window;
    const log = [];
    window.onerror = (...details) => !!log.push(details[4].message);
    inNextFrame(() => {
      throw new Error('failed');
    });
    inNextFrame(() => log.push('ran'));
    await nextFrame();
    window.onerror = onerror;
    expect(log).to.eql(['failed', 'ran']);
  });
});
