/**
 * `dist/aqua-loader.js`: fetches each element when a page first uses it. Once built it has no `import` statement
 * and no `import.meta`, so that it works as a classic script and as a module.
 */

import { isElement } from '../core/nodes.js';

/** The build fills this in. */
declare const AQUA_TAGS: string[];

function start(): void {
  const scriptUrl = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : undefined;
  const tags = new Set(AQUA_TAGS);
  const requested = new Set<string>();
  const watched = new WeakSet<Node>();
  /** Other people's elements that are not defined yet, and so may still get a shadow root. */
  const awaited = new Set<string>();

  function load(name: string): void {
    if (requested.has(name)) return;
    requested.add(name);
    // A classic script from another origin cannot import by a relative path.
    const path = `./lazy/${name}.js`;
    import(scriptUrl ? new URL(path, scriptUrl).href : path).catch((cause: unknown) => {
      requested.delete(name);
      reportError(new Error(`aqua-loader.js could not load ${path}, which must lie beside it.`, { cause }));
    });
  }

  function visit(element: Element): void {
    const tag = element.localName;
    if (element.shadowRoot) watch(element.shadowRoot);
    if (!tag.includes('-') || element.matches(':defined')) return;
    if (tags.has(tag) && !customElements.get(tag)) {
      load('fonts');
      load(tag.slice('aqua-'.length));
    }
    if (awaited.has(tag)) return;
    awaited.add(tag);
    void customElements.whenDefined(tag).then(searchAgain);
  }

  function search(root: ParentNode): void {
    root.querySelectorAll('*').forEach(visit);
  }

  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) {
        if (!isElement(node) || !node.isConnected) continue;
        visit(node);
        search(node);
      }
    }
  });

  function watch(root: Document | ShadowRoot): void {
    if (!watched.has(root)) observer.observe(root, { childList: true, subtree: true });
    watched.add(root);
    search(root);
  }

  // No observer reports a shadow root that an upgrade or the parser attaches to an element already in place.
  let searchDue = false;
  function searchAgain(): void {
    if (searchDue) return;
    searchDue = true;
    setTimeout(() => {
      searchDue = false;
      watch(document);
    });
  }

  watch(document);
  document.addEventListener('DOMContentLoaded', searchAgain);
}

if (typeof document === 'object') start();
