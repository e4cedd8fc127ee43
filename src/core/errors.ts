const warned = new WeakMap<Element, Set<string>>();

/** Warns once for each element and message. */
export function warn(element: Element, message: string): void {
  const said = warned.get(element) ?? new Set();
  if (!said.has(message)) console.warn(`<${element.localName}>: ${message}`);
  warned.set(element, said.add(message));
}

/** Throws a `TypeError` that says what `where` expected. */
export function expectThat(valid: unknown, where: string, expected: string, given: unknown): asserts valid {
  if (valid) return;
  const shown = Object(given) === given ? `a value of type ${typeof given}` : JSON.stringify(String(given));
  throw new TypeError(`${where} expects ${expected}, but got ${shown}.`);
}

/** What a thrown value says, whatever it is. */
export function messageOf(error: unknown): string {
  return String(Reflect.get(Object(error), 'message') ?? error);
}
