// Writes `custom-elements.json` from the source, and the `exports` and `sideEffects` of `package.json`.
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { elements } from './elements.mjs';
import { packageEntries } from './package-entries.mjs';

const defaults = {
  text: () => "''",
  flag: () => 'false',
  number: ([fallback]) => fallback?.getText(),
  choice: ([first]) => first.getText(),
};

/** Records the attribute behind each property that `core/attributes.ts` decorates. */
const attributeDecorators = {
  name: 'attribute-decorators',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const tag of ['mixes', 'partsOf'])
      declaration[tag] = ts.getJSDocTags(node).find(({ tagName }) => tagName.text === tag)?.comment;
    declaration.typeArgument = node.heritageClauses?.[0].types[0].typeArguments?.[0].getText();
    // The analyzer takes any assignment in a constructor for a field, and any observed attribute for one of ours.
    const declared = new Set(node.members.map((member) => member.name?.getText()));
    declaration.members &&= declaration.members.filter(({ name }) => declared.has(name));
    declaration.attributes &&= declaration.attributes.filter(({ description, fieldName }) => description || fieldName);
    for (const member of node.members) {
      const call = member.modifiers?.find(ts.isDecorator)?.expression;
      const kind = call?.expression?.getText();
      const field = declaration.members?.find(({ name }) => name === member.name?.getText());
      if (!field || !defaults[kind]) continue;
      const named = kind === 'choice' ? undefined : call.arguments[kind === 'number' ? 1 : 0];
      field.attribute = named?.text ?? field.name.replace(/[A-Z]/g, '-$&').toLowerCase();
      field.reflects = true;
      field.default = defaults[kind](call.arguments);
      const { attribute: name, type, description, name: fieldName } = field;
      (declaration.attributes ??= []).push({ name, type, description, default: field.default, fieldName });
    }
  },
};

/** The analyzer marks a slot as inherited even where a class describes it anew, so each class's own are kept first. */
const ownSlots = {
  name: 'own-slots',
  moduleLinkPhase({ moduleDoc }) {
    for (const declaration of moduleDoc.declarations) declaration.ownSlots = structuredClone(declaration.slots);
  },
};

const sources = ts.sys
  .readDirectory('src', ['.ts'])
  .map((path) => [path, readFileSync(path, 'utf8')])
  .filter(([, code]) => /\bclass \w+(<.*>)? extends |@csspart/.test(code))
  .map(([path, code]) => ts.createSourceFile(path, code, ts.ScriptTarget.ES2022, true));
const { schemaVersion, modules } = create({
  modules: sources,
  plugins: [attributeDecorators, ownSlots],
  context: { dev: false },
});

const classes = new Map(modules.flatMap(({ declarations }) => declarations).map((found) => [found.name, found]));
const isPublic = ({ name, privacy, static: isStatic }) =>
  !isStatic && !name.startsWith('#') && (privacy ?? 'public') === 'public' && !name.endsWith('Callback');

/** A class's entries of one kind, with those of its bases and of what it `@mixes`, and the `@partsOf` what draws for it. */
function inherited(declaration, kind) {
  const names = [declaration.superclass?.name, declaration.mixes, kind === 'cssParts' && declaration.partsOf];
  const bases = names.flatMap((name) => classes.get(name) ?? []);
  const own = (declaration[kind === 'slots' ? 'ownSlots' : kind] ?? []).filter(
    (entry) => !entry.inheritedFrom && entry.name !== undefined,
  );
  const fromBase = bases
    .flatMap((base) => inherited(base, kind))
    .filter((entry, index, all) => index === all.findIndex(({ name }) => name === entry.name));
  const merged = own.map((entry) => ({ ...fromBase.find(({ name }) => name === entry.name), ...entry }));
  return [...merged, ...fromBase.filter(({ name }) => !own.some((entry) => entry.name === name))];
}

function moduleOf({ name, folder }) {
  const path = `dist/${folder}/index.js`;
  const found = [...classes.values()].find(({ tagName }) => tagName === `aqua-${name}`);
  if (!found) throw new Error(`src/${folder}/${name}.ts has no class with "@tag aqua-${name}".`);
  const declaration = {
    kind: 'class',
    name: found.name,
    description: found.description,
    tagName: found.tagName,
    customElement: true,
  };
  for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates']) {
    declaration[kind] = inherited(found, kind).filter((entry) => kind !== 'members' || isPublic(entry));
  }
  // What `show()` resolves with is a type parameter of the base class.
  const result = (found.typeArgument ?? 'Result').replace('Result', 'string');
  declaration.members = JSON.parse(JSON.stringify(declaration.members).replaceAll('<Result>', `<${result}>`));
  const reference = { name: found.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [declaration],
    exports: [
      { kind: 'js', name: found.name, declaration: reference },
      { kind: 'custom-element-definition', name: found.tagName, declaration: reference },
    ],
  };
}

const write = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
write('custom-elements.json', { schemaVersion, modules: elements.map(moduleOf) });
write('package.json', { ...JSON.parse(readFileSync('package.json', 'utf8')), ...packageEntries() });
