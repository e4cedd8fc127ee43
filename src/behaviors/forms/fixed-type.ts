/** A `type` that is always the same. It can be written to no effect, since frameworks write `type="…"` to the property. */
export function fixedType(type: string): (prototype: object, key: string) => void {
  return (prototype, key) => {
    Object.defineProperty(prototype, key, { get: () => type, set() {} });
  };
}
