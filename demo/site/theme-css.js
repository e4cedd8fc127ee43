/** The tokens of a theme, as the page's style sheets have them. An unset one is `initial`. */
export function tokensOf(theme, names) {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.dataset.aquaTheme = theme;
  const style = getComputedStyle(probe);
  const read = (name) => style.getPropertyValue(name).trim().replace(/\s+/g, ' ') || 'initial';
  const tokens = Object.fromEntries(names.map((name) => [name, read(name)]));
  probe.remove();
  return tokens;
}

/** A theme's rule. Every theme starts from Aqua, so it holds only what differs from Aqua. */
export function themeCss(name, tokens) {
  const aqua = tokensOf('aqua', Object.keys(tokens));
  const lines = Object.entries(tokens)
    .filter(([token, value]) => value !== aqua[token])
    .map(([token, value]) => `  ${token}: ${value};\n`);
  return `[data-aqua-theme='${name}'] {\n${lines.join('')}}\n`;
}

const keywords = { material: ['gel', 'bevel'], 'window-buttons': ['traffic', 'accent'] };

/** By a word in a token's name: a property that takes the same values, and how to describe them. */
const kinds = [
  [/font/, 'font', 'a font such as 13px/16px Georgia'],
  [/background/, 'background', 'a colour or a background'],
  [/brightness|motion/, 'flex-grow', 'a number'],
  [/margin|spacing/, 'outline-offset', 'a length such as 12px'],
  [/./, 'color', 'a colour'],
];

/** Why a token cannot have a value, or an empty string if it can. */
export function refusal(token, value) {
  const choices = Object.entries(keywords).find(([word]) => token.endsWith(word))?.[1];
  if (choices) return choices.includes(value) ? '' : `Use ${choices.join(' or ')}.`;
  const [, property, expected] = kinds.find(([pattern]) => pattern.test(token));
  const closed = value.split('(').length === value.split(')').length;
  return closed && CSS.supports(property, value) ? '' : `Use ${expected}.`;
}
