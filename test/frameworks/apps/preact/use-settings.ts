import { useEffect, useState } from 'preact/hooks';
import { type Settings, initial } from '../shared/settings';

const start = { ...initial, locked: false, changed: false, asking: false, answer: '', command: '' };
type State = Settings & typeof start;

export function useSettings() {
  const [state, setState] = useState<State>(start);
  useEffect(() => void (document.body.dataset.ready = ''), []);
  return [state, (change: Partial<State>) => setState((before) => ({ ...before, ...change }))] as const;
}
