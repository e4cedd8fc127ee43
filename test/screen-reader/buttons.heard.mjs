import { hearing, never } from './support/hearing.mjs';

hearing(
  'a button says what a native one does',
  `<p><button aria-describedby="why">Save</button> <aqua-button aria-describedby="how">Print</aqua-button></p>
   <p id="why">Keeps your work.</p><p id="how">Uses paper.</p>`,
  async ({ press }) => {
    await press('Tab', 'Save push button. Keeps your work');
    await press('Tab', 'Print push button. Uses paper');
    await press('Tab', 'End', never('Print'));
  },
);

hearing(
  'buttons are read once in reading mode, with their state',
  '<p><aqua-button disabled>Erase</aqua-button></p><p><aqua-button help></aqua-button></p>',
  async ({ press }) => {
    await press('Down', 'Erase', 'push button', 'grayed');
    await press('Down', 'Help', 'push button');
  },
);
