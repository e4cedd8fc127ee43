// The React components and the Angular directive.
import { readFileSync } from 'node:fs';
import { api, controls, pascalCase } from './api.mjs';
import { comment, imports, listenerMembers } from './types.mjs';

const eventProp = (name) => `on${pascalCase(name)}`;

/** In markup, `value` and `checked` are what `defaultValue` and `defaultChecked` stand for. */
const attributeOf = ({ name, attribute }, { attributes }) =>
  attribute ?? attributes.find((found) => found.name === name)?.name ?? null;

function component(element) {
  const { tag, className, path, properties, events } = element;
  const description = {
    tag,
    displayName: className,
    properties: Object.fromEntries(properties.map((property) => [property.name, attributeOf(property, element)])),
    events: Object.fromEntries(events.map((event) => [eventProp(event.name), event.name])),
  };
  return `'use client';
import '${path.replace('dist', '..')}';
import { wrap } from './wrap.js';

export const ${className} = wrap(${JSON.stringify(description, null, 2)});
`;
}

function componentType(element) {
  const { className, description } = element;
  const own = `Props.${className}Properties & {\n${listenerMembers(element, eventProp).join('\n')}\n}`;
  return `export type ${className}Props = Merge<HTMLAttributes<Aqua.${className}>, ${own}>;
${comment(description)}export declare const ${className}: ForwardRefExoticComponent<${className}Props & RefAttributes<Aqua.${className}>>;
`;
}

const selector = controls.map(({ tag }) => tag).join(',');
const compiled = (file) => readFileSync(`dist/frameworks/${file}`, 'utf8');
const withSelector = (code) => code.replaceAll("'AQUA_CONTROLS'", `'${selector}'`);

export const glueFiles = {
  'react/wrap.js': compiled('react.js'),
  // A file each, so that a bundler leaves out the elements that an application does not use.
  ...Object.fromEntries(api.map((element) => [`react/${element.name}.js`, component(element)])),
  'react/index.js': api.map(({ name, className }) => `export { ${className} } from './${name}.js';\n`).join(''),
  'react/index.d.ts': `import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
${imports('../types')}
${api.map(componentType).join('')}`,
  'angular/index.js': withSelector(compiled('angular.js')),
  'angular/index.d.ts': `import '../types/dom.js';\n${withSelector(compiled('angular.d.ts'))}`,
};
