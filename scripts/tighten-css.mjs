const tightenUnquoted = (text) =>
  text
    .replace(/ ?([{};,>/]) ?/g, '$1')
    .replace(/([(:]) /g, '$1')
    .replace(/ ([)!])/g, '$1')
    .replace(/([ (:,/-])0\./g, '$1.')
    .replace(/;}/g, '}');

/** CSS without its comments, needless white space and leading zeros. It needs no whole rule, so it also takes a fragment. */
export function tightenCss(text) {
  return text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .split(/('[^']*'|"[^"]*")/)
    .map((piece, index) => (index % 2 ? piece : tightenUnquoted(piece)))
    .join('')
    .trim();
}
