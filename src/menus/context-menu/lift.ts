import { css } from 'lit';

export const liftStyles = css`
  dialog {
    padding: 0;
    border: 0;
    outline: 0;
    &::backdrop {
      background: none;
    }
  }
`;

/**
 * All that is outside a modal dialog or a fullscreen element is inert, even a popover on top of it. Only a newer modal
 * dialog is not, so this puts the popover in one. Returns the function that takes it out again.
 */
export function liftOverModal(popover: HTMLElement): () => void {
  const dialog = popover.ownerDocument.createElement('dialog');
  popover.before(dialog);
  dialog.append(popover);
  dialog.showModal();
  popover.showPopover();
  return () => {
    dialog.close();
    dialog.replaceWith(popover);
  };
}
