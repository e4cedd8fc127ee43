import MagicString from 'magic-string';
import { templatesTagged } from './tagged-templates.mjs';

const hole = '\0';

/** Drops the quotes that the HTML minifier puts round an attribute of one word or one expression. */
export const unquoteAttributes = () => ({
  name: 'unquote-attributes',
  transform(code) {
    if (!code.includes('html')) return null;
    const result = new MagicString(code);
    for (const { quasis } of templatesTagged('html', this.parse(code))) {
      const markup = quasis.map(({ value }) => value.raw).join(hole);
      const pieces = markup.replace(/="([\w-]+|\0)"(?=[ >])/g, '=$1').split(hole);
      quasis.forEach(({ start, end }, index) => start < end && result.update(start, end, pieces[index]));
    }
    return { code: result.toString(), map: result.generateMap() };
  },
});
