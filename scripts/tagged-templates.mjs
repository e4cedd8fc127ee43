/** Every template in a syntax tree that has this tag. */
export function* templatesTagged(name, node) {
  if (node?.type === 'TaggedTemplateExpression' && node.tag.name === name) yield node.quasi;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* templatesTagged(name, child);
}
