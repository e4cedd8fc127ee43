const tightenUnquoted = (text) =>
  text
    .replace(/ ?([{};,>]) ?/g, '$1')
    .replace(/([(:]) /g, '$1')
    .replace(/ \)/g, ')')
    .replace(/;}/g, '}');

/** CSS without its comments and needless white space. It needs no whole rule, so it also takes a fragment. */
export function tightenCss(text) {
  return text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .split(/('[^']*'|"[^"]*")/)
    .map((piece, index) => (index % 2 ? piece : tightenUnquoted(piece)))
    .join('')
    .trim();
}
