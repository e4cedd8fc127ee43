// Type declarations for the tags in each framework's templates.
import { readFileSync, readdirSync } from 'node:fs';
import { api, controls, pascalCase } from './api.mjs';

export const comment = (text) => (text ? `/** ${text.replaceAll('*/', '*\\/')} */\n` : '');
const member = (name, type, description) => `${comment(description)}'${name}'?: ${type};`;
const block = (lines) => `{\n${lines.join('\n')}\n}`;

const sources = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), code: readFileSync(`src/${path}`, 'utf8') }));

/** An event's type, with each name of ours in it made an import. */
function eventType({ type }) {
  return (type?.text ?? 'Event').replace(/\b[A-Z]\w+/g, (name) => {
    const declares = new RegExp(`^export (interface|type|class) ${name}\\b`, 'm');
    const source = sources.find(({ code }) => declares.test(code));
    return source ? `import('../${source.path.replace(/ts$/, 'js')}').${name}` : name;
  });
}

function propertyType({ className }, { name, type, attribute }) {
  if (name === 'form') return 'string';
  const own = `Aqua.${className}['${name}']`;
  if (type?.text.endsWith('[]')) return `Readonly<${own}>`;
  if (attribute && type?.text.startsWith('number')) return `${own} | \`\${number}\``;
  return /^(min|max|step|value|defaultValue)$/.test(name) ? `${own} | number` : own;
}

const propertyMembers = (element, spell = (name) => name) =>
  element.properties.map((property) =>
    member(spell(property.name), `${propertyType(element, property)} | undefined`, property.description),
  );

/** Frameworks write `false` into an attribute as text, so a boolean one may only be true or absent. */
const attributeMembers = (element) =>
  element.properties
    .filter(({ attribute }) => attribute && !element.properties.some(({ name }) => name === attribute))
    .map((property) => {
      const type = property.type?.text === 'boolean' ? "true | ''" : propertyType(element, property);
      return member(property.attribute, `${type} | undefined`, property.description);
    });

/** The props for an element's events. `spell` gives a prop's name, or nothing for one that the framework types. */
export const listenerMembers = ({ className, events }, spell) =>
  events
    .filter(({ name }) => spell(name))
    .map((event) =>
      member(spell(event.name), `Listener<${eventType(event)}, Aqua.${className}> | undefined`, event.description),
    );

export const imports = (folder) =>
  `import type * as Aqua from '../index.js';\n` +
  `import type * as Props from '${folder}/props.js';\n` +
  `import type { Listener, Merge } from '${folder}/props.js';\n`;

const props = `import type * as Aqua from '../index.js';
export type Listener<Heard, Target> = (event: Heard & { currentTarget: Target }) => void;
export type Merge<Base, Own> = Omit<Base, keyof Own> & Own;
${api
  .map(
    (element) =>
      `export interface ${element.className}Properties ${block(propertyMembers(element))}\n` +
      `export interface ${element.className}Markup extends ${element.className}Properties ${block(attributeMembers(element))}`,
  )
  .join('\n')}
`;

const tags = (typeOf) =>
  block(api.map((element) => `${comment(element.description)}'${element.tag}': ${typeOf(element)};`));
const markup = (element, members) => `Props.${element.className}Markup & ${block(members)}`;
const verbatim = (element) =>
  markup(
    element,
    listenerMembers(element, (name) => `on${name}`),
  );

const react = `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${imports('.')}
type Base<Target> = DetailedHTMLProps<HTMLAttributes<Target>, Target>;
declare module 'react' {
namespace JSX {
interface IntrinsicElements ${tags((element) => `Merge<Base<Aqua.${element.className}>, ${verbatim(element)}>`)}
}
}
`;

const preact = `import type { HTMLAttributes } from 'preact';
${imports('.')}
declare module 'preact' {
namespace JSX {
interface IntrinsicElements ${tags((element) => `Merge<HTMLAttributes<Aqua.${element.className}>, ${verbatim(element)}>`)}
}
}
`;

// Solid puts a plain name into lower case, so the others need `prop:`.
const solidMembers = (element) => [
  ...propertyMembers({ ...element, properties: element.properties.filter(({ name }) => !/[A-Z]/.test(name)) }),
  ...propertyMembers(element, (name) => `prop:${name}`),
  ...element.attributes.map(({ name, type, description }) =>
    type?.text === 'boolean'
      ? member(`bool:${name}`, 'boolean | undefined', description)
      : member(`attr:${name}`, 'string | number | undefined', description),
  ),
  ...listenerMembers(element, (name) => `on:${name}`),
];

const solid = `import 'solid-js';
${imports('.')}
declare module 'solid-js' {
namespace JSX {
interface IntrinsicElements ${tags((element) => `Merge<HTMLAttributes<Aqua.${element.className}>, ${block(solidMembers(element))}>`)}
}
}
`;

const svelte = `import type { HTMLAttributes } from 'svelte/elements';
${imports('.')}
declare module 'svelte/elements' {
interface SvelteHTMLElements ${tags((element) => `Merge<HTMLAttributes<Aqua.${element.className}>, ${verbatim(element)}>`)}
}
`;

// Vue's checker takes a tag for a component, and `v-model` for these props.
function vueMembers(element) {
  const checkable = element.properties.some(({ name }) => name === 'checked');
  const model = [
    member('modelValue', checkable ? 'boolean | readonly unknown[]' : 'string | number | null'),
    member('modelModifiers', 'Record<string, boolean>'),
    member('onUpdate:modelValue', '(value: never) => void'),
    ...(checkable ? [member('type', "'checkbox'", 'Makes `v-model` bind `checked`.')] : []),
  ];
  return [...listenerMembers(element, (name) => `on${pascalCase(name)}`), ...(controls.includes(element) ? model : [])];
}

const vue = `import type { HTMLAttributes, PublicProps } from 'vue';
${imports('.')}
type Base = HTMLAttributes & { slot?: string };
type Tag<Target, Own> = new () => Target & { $props: Merge<Base, Own> & PublicProps };
declare module 'vue' {
interface GlobalComponents ${tags((element) => `Tag<Aqua.${element.className}, ${markup(element, vueMembers(element))}>`)}
}
`;

const ourEvents = api.flatMap(({ ownEvents }) => ownEvents).filter(({ name }) => name.startsWith('aqua-'));
const typesOf = (name) => new Set(ourEvents.filter((event) => event.name === name).map(eventType));
const eventNames = [...new Set(ourEvents.map(({ name }) => name))];

const dom = `import type {} from '../index.js';
declare global {
interface GlobalEventHandlersEventMap ${block(eventNames.map((name) => `'${name}': ${[...typesOf(name)].join(' | ')};`))}
}
`;

const entries = { react, preact, solid, svelte, vue, dom };

export const typeFiles = {
  'types/props.d.ts': props,
  ...Object.fromEntries(
    Object.entries(entries).flatMap(([name, code]) => [
      [`types/${name}.d.ts`, code],
      [`types/${name}.js`, 'export {};\n'],
    ]),
  ),
};
