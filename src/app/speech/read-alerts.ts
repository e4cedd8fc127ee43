import { listen } from '../../core/events.js';
import { languageOf } from '../../core/locale.js';
import { plainText } from '../../core/tree.js';
import type { AquaAlert } from '../../dialogs/alert/alert.js';

function wordsOf(alert: AquaAlert): string {
  const own = [...alert.childNodes].filter((node) => !(node as Element).slot && node.nodeType !== Node.COMMENT_NODE);
  return [alert.message, alert.informative, ...own.map(plainText)].filter(Boolean).join(' ');
}

/** Reads out each alert of a page that is still open after `delay()` ms. Returns the function that stops this. */
export function readAlerts(page: Document, delay: () => number): () => void {
  let timer: number | undefined;
  let speaking = false;
  const hush = (): void => {
    clearTimeout(timer);
    if (speaking) speechSynthesis.cancel();
    speaking = false;
  };
  const onAlert = ({ target, type }: Event): void => {
    const alert = target as AquaAlert;
    if (alert.localName !== 'aqua-alert' || alert.quiet) return;
    hush();
    if (type === 'aqua-close') return;
    timer = setTimeout(() => {
      speaking = true;
      speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(wordsOf(alert)), { lang: languageOf(alert) }));
    }, delay());
  };
  const stop = listen(page, { ['aqua-open' as 'close']: onAlert, ['aqua-close' as 'cancel']: onAlert }, true);
  return () => (stop(), hush());
}
