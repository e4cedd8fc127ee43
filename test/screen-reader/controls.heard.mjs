import { hearing, never } from './support/hearing.mjs';

hearing(
  'checkboxes and bevel buttons say their state, and are read once',
  `<p><aqua-checkbox>Bold</aqua-checkbox></p><p><aqua-checkbox indeterminate aria-describedby="d">Italic</aqua-checkbox></p>
   <p><aqua-bevel-button behavior="toggle">Pen</aqua-bevel-button></p><p id="d">Slants.</p>`,
  async ({ press }) => {
    await press('Down', 'Bold', 'check box', 'not checked');
    await press('space', 'checked', never('not checked'));
    await press('Tab', 'Italic', 'partially checked', 'Slants');
    await press('Tab', 'Pen', 'toggle button', 'not pressed');
    await press('space', 'pressed', never('not pressed'));
  },
);

hearing(
  'radio buttons say their group, name and state',
  `<aqua-radio-group label="Size"><aqua-radio checked>Small</aqua-radio><aqua-radio>Large</aqua-radio></aqua-radio-group>
   <p><aqua-radio name="r" checked>Tea</aqua-radio><aqua-radio name="r">Coffee</aqua-radio></p>`,
  async ({ press }) => {
    await press('Tab', 'Size', 'Small', 'selected radio button', never('not selected'));
    // In reading mode Orca keeps the arrows for itself, also on native radio buttons.
    await press('Insert+a', 'Focus mode');
    await press('Down', 'Large', 'selected radio button', never('not selected'));
    await press('Tab', 'Tea', 'selected radio button');
    await press('Insert+a', 'Focus mode');
    await press('Down', 'Coffee', 'selected radio button', never('not selected'));
  },
);

hearing(
  'fields say their name, text, description and error',
  `<p><aqua-text-field label="City" value="Lima" required aria-describedby="d"></aqua-text-field></p>
   <p><aqua-text-field label="Code" value="x" aria-invalid="true" aria-errormessage="e"></aqua-text-field></p>
   <p><aqua-text-area label="Notes">Later</aqua-text-area></p><p id="d">Where you live.</p><p id="e">Use digits.</p>
   <script>document.querySelector('aqua-text-area').setCustomValidity('Too short.')</script>`,
  async ({ press }) => {
    await press('Tab', 'City', 'entry', 'Lima', 'required', 'Where you live', never('invalid'));
    await press('Tab', 'Code', 'invalid entry', 'Use digits');
    await press('Tab', 'Notes', 'Later', 'invalid entry', 'Too short');
  },
);

hearing(
  'a pop-up button says its value, and each option',
  `<aqua-popup-button label="Units"><option>Inches</option><option>Points</option>
   <optgroup label="Metric"><option>Meters</option></optgroup></aqua-popup-button>`,
  async ({ press }) => {
    await press('Tab', 'Units', 'combo box', 'Inches');
    await press('p', 'Points');
    await press('Down', 'Points');
    await press('Down', 'Metric', 'Meters');
    await press('Return', 'Units', 'Meters');
  },
);

hearing(
  'a combo box says its text, and each suggestion',
  '<aqua-combo-box label="City" value="Lagos"><option>Lagos</option><option>Lima</option></aqua-combo-box>',
  async ({ press }) => {
    // Chromium reports the selected text as well, also of a native one.
    await press('Tab', 'City', 'combo box', /Lagos/);
    await press('Down', /Lagos/);
    await press('Down', /Lima/);
    await press('Return', /City|Lima/);
  },
);
