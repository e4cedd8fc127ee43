export const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

/** Whether the key that stands for Command in a click, such as Command-click, is down. */
export const isCommandHeld = (event: MouseEvent | KeyboardEvent): boolean =>
  isApple() ? event.metaKey : event.ctrlKey;
