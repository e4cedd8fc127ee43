import { languageOf } from '../../core/locale.js';
import { isTag } from '../../core/nodes.js';
import { labelText } from '../../core/tree.js';
import type { AquaAlert } from '../../dialogs/alert/alert.js';

const wordsOf = (alert: AquaAlert): string =>
  [alert.message, alert.informative, labelText(alert)].filter(Boolean).join(' ');

/** Reads out each alert of a page that is still open after `delay()` ms. Returns the function that stops this. */
export function readAlerts(page: Document, delay: () => number): () => void {
  let timer: number | undefined;
  let speaking = false;
  const hush = (): void => {
    clearTimeout(timer);
    if (speaking) speechSynthesis.cancel();
    speaking = false;
  };
  const onAlert = ({ target: alert, type }: Event): void => {
    if (!isTag(alert, 'aqua-alert') || alert.quiet) return;
    hush();
    if (type === 'aqua-close') return;
    timer = setTimeout(() => {
      speaking = true;
      speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(wordsOf(alert)), { lang: languageOf(alert) }));
    }, delay());
  };
  const listening = new AbortController();
  for (const type of ['aqua-open', 'aqua-close'])
    page.addEventListener(type, onAlert, { capture: true, signal: listening.signal });
  return () => {
    listening.abort();
    hush();
  };
}
