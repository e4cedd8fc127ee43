import { expectThat } from '../../core/errors.js';
import { say } from '../../core/strings.js';
import { type AlertOptions, createAlert, runAlert } from './ask.js';

export interface ProgressOptions extends AlertOptions {
  /** The button says Stop instead of Cancel: what is done so far will stay done. */
  stop?: boolean;
  /** Lets code end the work too. */
  signal?: AbortSignal;
}

export interface Progress {
  /** Aborted when the user presses the button. */
  signal: AbortSignal;
  /** Reports the share that is done, from 0 to 1, and what is happening. Until then the bar is indeterminate. */
  update(done: number | undefined, informative?: string): void;
}

/** Shows a progress dialog while `work` runs. Gives its result, or rejects with its error or an `AbortError`. */
export async function progress<Result>(
  message: string,
  work: (progress: Progress) => Promise<Result> | Result,
  options: ProgressOptions = {},
): Promise<Result> {
  expectThat(typeof work === 'function', 'progress()', 'a function that does the work', work);
  options?.signal?.throwIfAborted();
  const alert = createAlert('progress()', message, options);
  const bar = Object.assign(alert.ownerDocument.createElement('aqua-progress'), { slot: 'accessory', label: message });
  const button = new AbortController();
  const signal = AbortSignal.any([button.signal, ...(options.signal ? [options.signal] : [])]);
  let finished = false;
  alert.quiet = true;
  alert.append(bar);
  const closed = runAlert(alert, [{ label: say(alert, options.stop ? 'Stop' : 'Cancel'), cancel: true }]);
  alert.addEventListener('aqua-close', (event) => event.target === alert && !finished && button.abort());
  const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  const update: Progress['update'] = (done, informative = alert.informative) => {
    bar.value = done;
    alert.informative = informative;
  };
  try {
    return await Promise.race([work({ signal, update }), aborted]);
  } finally {
    finished = true;
    alert.close();
    await closed;
  }
}
