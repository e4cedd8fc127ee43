/** No driver can fill the clipboard or drag from outside the browser, so these two events are made in script. */

function transferOf(content) {
  const transfer = new DataTransfer();
  if (typeof content === 'string') transfer.setData('text/plain', content);
  else for (const file of [content].flat()) transfer.items.add(file);
  return transfer;
}

function send(target, event, property, content) {
  Object.defineProperty(event, property, { value: transferOf(content) });
  return target.dispatchEvent(event);
}

const init = { bubbles: true, composed: true, cancelable: true };

export const paste = (target, content) => send(target, new Event('paste', init), 'clipboardData', content);

export function drop(target, files) {
  const { x, y, width, height } = target.getBoundingClientRect();
  const at = { ...init, clientX: x + width / 2, clientY: y + height / 2 };
  const refused = send(target, new MouseEvent('dragover', at), 'dataTransfer', files);
  if (!refused) send(target, new MouseEvent('drop', at), 'dataTransfer', files);
  return !refused;
}
