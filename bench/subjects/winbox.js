import 'winbox/dist/winbox.bundle.min.js';

export function desktop(stage) {
  return ({ text, ...options }) => {
    const box = new window.WinBox({ root: stage, ...options });
    box.body.append(text);
    return { titleBar: () => box.body.parentElement.querySelector('.wb-header'), close: () => box.close(true) };
  };
}
