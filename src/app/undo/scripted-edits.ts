function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name);
}

/** Calls `used` after each use of an object's setter or method. Returns the function that stops this. */
function afterUse(object: object, name: string, used: () => void): () => void {
  const own = Object.getOwnPropertyDescriptor(object, name);
  const usual = descriptorOf(object, name);
  const original: unknown = usual?.set ?? usual?.value;
  if (typeof original !== 'function') return () => {};
  const watched = (...given: unknown[]): void => {
    original.apply(object, given);
    used();
  };
  Object.defineProperty(object, name, { ...usual, configurable: true, [usual?.set ? 'set' : 'value']: watched });
  return () => void (own ? Object.defineProperty(object, name, own) : Reflect.deleteProperty(object, name));
}

/** Setting `value` and calling `setRangeText` fire no event. This tells of both, until its results are called. */
export const onScriptedEdit = (field: HTMLElement, edited: () => void): (() => void)[] =>
  ['value', 'setRangeText'].map((name) => afterUse(field, name, edited));
