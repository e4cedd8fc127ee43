/** An unseen native input, which is there only for its `showPicker()`. */
export function nativePicker(onPick: (value: string) => void): HTMLInputElement {
  const picker = Object.assign(document.createElement('input'), {
    className: 'picker',
    tabIndex: -1,
    ariaHidden: 'true',
  });
  picker.addEventListener('input', (event) => {
    event.stopPropagation();
    onPick(picker.value);
  });
  return picker;
}
