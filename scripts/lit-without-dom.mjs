const patches = {
  'lit-html/lit-html.js': ['=document,', '=globalThis.document??{createTreeWalker(){}},'],
  '@lit/reactive-element/reactive-element.js': ['extends HTMLElement', 'extends(globalThis.HTMLElement??Object)'],
  '@lit/reactive-element/css-tag.js': ['instanceof CSSStyleSheet?', 'instanceof(globalThis.CSSStyleSheet??Map)?'],
  'dist/core/define.js': ['const existing', 'if (!globalThis.customElements) return; const existing'],
};

/** Lets a bundle with Lit's browser build be imported in Node. Lit's own build for Node would add its DOM shim. */
export const litWithoutDom = () => ({
  name: 'lit-without-dom',
  transform(code, id) {
    const patch = Object.entries(patches).find(([file]) => id.replaceAll('\\', '/').endsWith(`/${file}`))?.[1];
    if (!patch) return null;
    if (!code.includes(patch[0])) this.error(`${id} no longer has "${patch[0]}".`);
    return { code: code.replaceAll(...patch), map: null };
  },
});
