import { readFileSync, readdirSync } from 'node:fs';

const scriptPattern = /<script type="module">([^]*?)<\/script>\s*/;

/** The files of `demo/examples/`, each with its script apart, so that pages need no inline code. */
export const examples = readdirSync('demo/examples').map((file) => {
  const source = readFileSync(`demo/examples/${file}`, 'utf8');
  return {
    name: file.replace('.html', ''),
    source,
    markup: source.replace(scriptPattern, ''),
    script: scriptPattern.exec(source)?.[1] ?? '',
  };
});

/** An example's module as a classic script, with its own scope and top-level `await`. */
export const scriptOf = ({ script }) => script && `(async () => {\n  'use strict';${script}})();\n`;
