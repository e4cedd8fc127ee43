type Decorator = (prototype: object, key: string) => void;

/** What the build uses for TypeScript's `__decorate`, which is several times the size. We decorate only fields. */
export function __decorate(decorators: Decorator[], prototype: object, key: string): void {
  for (const decorate of decorators) decorate(prototype, key);
}
