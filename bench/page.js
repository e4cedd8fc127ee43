/** What the parts' steps share in the page. A timed step resolves once its result has been painted. */

export const stage = document.querySelector('main');

export const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const painted = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    }),
  );

export async function rest() {
  await document.fonts.ready;
  for (let frames = 0; frames < 3; frames++) await painted();
}

export async function show(html) {
  stage.innerHTML = html;
  await rest();
}

/** Joins the parts' steps for one library. A part's own `clear` lets go of what it holds, after each sample. */
export function offerSteps(library, parts) {
  const all = parts.map((part) => part.steps(library));
  const clear = async () => {
    for (const steps of all) steps.clear?.();
    stage.replaceChildren();
    await rest();
  };
  window.work = Object.assign({ rest, show }, ...all, { clear });
  window.addEventListener('error', ({ message }) => (window.failure ??= message));
  window.addEventListener('unhandledrejection', ({ reason }) => (window.failure ??= String(reason)));
}
