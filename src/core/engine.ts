/** For the few faults of WebKit that no feature test can find. */
export const isWebKit = /Apple/.test(globalThis.navigator?.vendor);
