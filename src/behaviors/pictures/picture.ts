import { html, nothing } from 'lit';

/** Whether an `icon` is an address rather than the name of a built-in picture. */
export const isAddress = (icon: string): boolean => /[./:]/.test(icon);

/** The decorative picture at an address, if there is one. */
export const pictureAt = (address: string | null): unknown =>
  address
    ? html`
        <img class="icon" alt="" draggable="false" src=${address} />
      `
    : nothing;
