import 'aqua-elements/types/dom';

document.addEventListener('aqua-select', (event) => event.detail.value.length);
// @ts-expect-error: not in this event's detail
document.querySelector('aqua-dialog')?.addEventListener('aqua-close', (event) => event.detail.answer);
