import MagicString from 'magic-string';
import { templatesTagged } from './tagged-templates.mjs';

const tighten = (unquoted) =>
  unquoted
    .replace(/ ?([{};,>/]) ?/g, '$1')
    .replace(/([(:]) /g, '$1')
    .replace(/ ([)!])/g, '$1')
    .replace(/ \* (?=[\d(-]|var\()/g, '*')
    .replace(/([ (:,/*-])0\./g, '$1.')
    .replace(/:(:before|:after)/g, '$1')
    .replace(/;}/g, '}');

/**
 * Strips comments and white space from `css` templates. A CSS parser cannot do it: many of ours are fragments, or have
 * expressions where a rule or a selector's body would stand.
 */
export function minifyCss(text) {
  return text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/(\[[a-z-]+=)'([a-z][a-z-]*)'/g, '$1$2')
    .split(/('[^']*'|"[^"]*")/)
    .map((piece, index) => (index % 2 ? piece : tighten(piece)))
    .join('');
}

/** It also turns each into a call of `unsafeCSS`: all that they hold is ours, so Lit's check of it need not be shipped. */
export const minifyCssLiterals = () => ({
  name: 'minify-css-literals',
  transform(code) {
    if (!code.includes('css')) return null;
    const result = new MagicString(code);
    const program = this.parse(code);
    for (const { specifiers } of program.body.filter(({ source }) => source?.value === 'lit')) {
      const tag = specifiers.find(({ imported }) => imported?.name === 'css');
      if (tag) result.appendLeft(tag.start, 'unsafeCSS as ');
    }
    for (const { quasis, start: from, end: to } of templatesTagged('css', program)) {
      result.appendLeft(from, '(').appendLeft(to, ')');
      quasis.forEach(({ start, end, value }, index) => {
        let text = minifyCss(value.raw);
        if (index === 0) text = text.trimStart();
        if (index === quasis.length - 1) text = text.trimEnd();
        if (start < end) result.update(start, end, text);
      });
    }
    return { code: result.toString(), map: result.generateMap() };
  },
});
