/** Work for the next frame. A generator yields between reading and changing layout. */
export type FrameTask = () => Iterator<void> | void;

const due = new Set<FrameTask>();

function* stepsOf(task: FrameTask): Generator<void> {
  try {
    const steps = task();
    while (steps?.next?.().done === false) yield;
  } catch (error) {
    reportError(error);
  }
}

// The tasks advance together, so that any number of them lay the page out as often as one does.
function runDue(): void {
  let running = [...due].map(stepsOf);
  due.clear();
  while (running.length) running = running.filter((steps) => !steps.next().done);
}

/** Runs a task once in the next frame, however often it is asked for. */
export function inNextFrame(task: FrameTask): void {
  if (!due.size) requestAnimationFrame(runDue);
  due.add(task);
}
