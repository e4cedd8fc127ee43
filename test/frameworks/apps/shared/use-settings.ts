import { useEffect, useState } from 'react';
import { type Settings, initial } from './settings';

const start = { ...initial, locked: false, changed: false, asking: false, answer: '', command: '' };
type State = Settings & typeof start;

/** The state of the two React applications. */
export function useSettings() {
  const [state, setState] = useState<State>(start);
  useEffect(() => void (document.body.dataset.ready = ''), []);
  return [state, (change: Partial<State>) => setState((before) => ({ ...before, ...change }))] as const;
}
