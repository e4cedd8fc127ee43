/** Gives an object these members, in place of any that it has. */
export function replace<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}

/** Gives an object those of these members that it lacks. */
export function supply<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    if (!(name in target)) Object.defineProperty(target, name, member);
}

/** A test runner may copy the window's members to the global object, so that the two differ. */
export const globalObjects = (): object[] => [globalThis, window, document.defaultView ?? window];

export function supplyGlobals(members: object): void {
  // A runner may also leave a name there that has no value.
  for (const target of globalObjects())
    for (const [name, member] of Object.entries(members))
      if (!Reflect.get(target, name)) Reflect.set(target, name, member);
}

export function nothing(): void {}
