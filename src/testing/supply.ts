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
  for (const target of globalObjects()) supply(target, members);
}

export function nothing(): void {}
