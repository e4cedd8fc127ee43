/** What TypeScript calls for a decorated field. Our decorators define the property themselves. */
export function __decorate(decorators, prototype, key) {
  for (const decorate of decorators) decorate(prototype, key);
}
