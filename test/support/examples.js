/** Every element of the manifest, with the demo's markup for it. A new element joins the suites that read this. */
const manifest = await (await fetch('/custom-elements.json')).json();

export const declarations = manifest.modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);

export const hasAttribute = ({ attributes = [] }, name) => attributes.some((attribute) => attribute.name === name);
export const fires = ({ events = [] }, name) => events.some((event) => event.name === name);

const examples = new Map();
for (const { tagName } of declarations) {
  const response = await fetch(`/demo/examples/${tagName.replace('aqua-', '')}.html`);
  if (response.ok) examples.set(tagName, (await response.text()).replaceAll('"icon.svg"', '"/demo/icon.svg"'));
}

/** An element without an example of its own, such as a tab, is in its parent's. */
function markupFor(tag) {
  const holders = [...examples.values()].filter((markup) => new RegExp(`<${tag}[\\s>]`).test(markup));
  const markup = examples.get(tag) ?? holders.sort((one, other) => one.length - other.length)[0];
  if (!markup) throw new Error(`No file of demo/examples has <${tag}>.`);
  return markup;
}

const style = new CSSStyleSheet();
style.replaceSync('.tall { height: 180px } .narrow { width: 260px } .row { display: flex; gap: 12px }');

/** Gives a document or a shadow root the few rules that the examples count on. */
export function styleForExamples(root) {
  if (!root.adoptedStyleSheets.includes(style)) root.adoptedStyleSheets.push(style);
}

/** The nodes of an element's example, not yet upgraded, without its script and its variants. */
export function exampleOf(tag) {
  const template = document.createElement('template');
  template.innerHTML = markupFor(tag);
  const { content } = template;
  const element = content.querySelector(`${tag}:not([disabled],[help])`);
  const variants = examples.has(tag) ? [...content.querySelectorAll(tag)] : [];
  for (const node of [...variants, ...content.querySelectorAll('script')]) {
    if (!node.contains(element) && !element.contains(node)) node.remove();
  }
  return { content, element };
}

/** Views take their rows from script. Does nothing to other elements. */
export function fillView(element, firstId = 0) {
  const declaration = declarations.find(({ tagName }) => tagName === element.localName);
  if (!fires(declaration, 'aqua-invoke') || element.childElementCount) return;
  if ('columns' in element) {
    element.columns = [
      { key: 'name', label: 'Name' },
      { key: 'id', label: 'Number', width: 70 },
    ];
  }
  element.items = Array.from({ length: 30 }, (_, at) => ({ id: firstId + at, name: `Item ${firstId + at}` }));
}
