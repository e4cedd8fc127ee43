/** Gives a class the methods and accessors of another, which is written as its subclass and never constructed. */
export function addMembers(target: { prototype: object }, source: { prototype: object }): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(source.prototype)))
    if (name !== 'constructor') Object.defineProperty(target.prototype, name, member);
}
