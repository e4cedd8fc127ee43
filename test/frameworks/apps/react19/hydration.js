// Renders an example's markup with tags or with the components as a server would, lets its elements upgrade, and hydrates it.
import * as components from 'aqua-elements/react';
import { createElement, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import manifest from 'aqua-elements/custom-elements.json';

const declarations = manifest.modules.flatMap((module) => module.declarations);

function toReact(node, form) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE || node.matches('script, style, template, svg')) return null;
  const children = [...node.childNodes].map((child) => toReact(child, form));
  const declaration = declarations.find(({ tagName }) => tagName === node.localName);
  if (!declaration)
    return createElement('div', { id: node.id || undefined, slot: node.slot || undefined }, ...children);
  const props = [...node.attributes].flatMap(({ name, value }) => {
    const known = declaration.attributes.find((attribute) => attribute.name === name);
    if (known) return [[(form === 'components' && known.fieldName) || name, known.type?.text === 'boolean' || value]];
    return /^(id|slot|lang|aria-.*|data-.*)$/.test(name) ? [[name, value]] : [];
  });
  return createElement(
    form === 'tags' ? node.localName : components[declaration.name],
    Object.fromEntries(props),
    ...children,
  );
}

export async function hydrate(markup, form) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  const { promise: hydrated, resolve } = Promise.withResolvers();
  function Example() {
    useEffect(resolve, []);
    return createElement('div', null, ...[...template.content.childNodes].map((node) => toReact(node, form)));
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(createElement(Example));
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  const root = hydrateRoot(container, createElement(Example));
  await hydrated;
  root.unmount();
  container.remove();
}
