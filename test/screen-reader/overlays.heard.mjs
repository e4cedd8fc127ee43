import { engine, hearing, never } from './support/hearing.mjs';

const items = `<aqua-menu-item shortcut="Control+K">Open</aqua-menu-item><aqua-menu-item disabled>Revert</aqua-menu-item>
  <aqua-menu-item type="checkbox" checked>Rulers</aqua-menu-item>`;

hearing(
  'a menu bar says its menus, and a menu its items and their states',
  `<aqua-menu-bar><aqua-menu label="File">${items}<aqua-menu label="Recent"><aqua-menu-item>Letter</aqua-menu-item></aqua-menu></aqua-menu>
   <aqua-menu label="Edit"><aqua-menu-item>Copy</aqua-menu-item></aqua-menu></aqua-menu-bar>`,
  async ({ press }) => {
    await press('Tab', /File/);
    await press('Down', 'Open');
    await press('Down', 'Revert', 'grayed');
    await press('Down', 'Rulers', 'checked', never('not checked'));
    await press('Down', 'Recent');
    await press('Right', 'Letter');
  },
);

hearing(
  'a menu button and a contextual menu say that they open, and where focus returns',
  `<aqua-popdown-button id="p" label="Actions">${items}</aqua-popdown-button>
   <aqua-context-menu for="p" label="Shortcuts">${items}</aqua-context-menu>`,
  async ({ press }) => {
    await press('Tab', 'Actions', /menu/);
    await press('Return', 'Open');
    await press('Escape', 'collapsed');
    await press('shift+F10', /Shortcuts/);
    await press('Down', 'Open');
    await press('Return', /Actions|collapsed/);
  },
);

hearing(
  'tabs, a disclosure and a help tag say their names and states',
  `<aqua-tabs label="Settings"><aqua-tab label="Text">One</aqua-tab><aqua-tab label="Colour">Two</aqua-tab></aqua-tabs>
   <aqua-disclosure label="More">Three</aqua-disclosure><aqua-button id="b">Shuffle</aqua-button><aqua-help-tag for="b">Mixes the songs</aqua-help-tag>`,
  async ({ press }) => {
    await press('Tab', 'Text page tab');
    await press('Right', 'Colour page tab');
    // Orca leaves out the pane's name, which it has just said for the tab.
    await press('Tab', 'scroll pane', never('One'));
    await press('Tab', 'More', 'collapsed');
    await press('space', 'expanded');
    await press('Tab', 'Shuffle', 'Mixes the songs');
  },
);

hearing(
  'an alert, a dialog and a sheet say what they ask, and where focus returns',
  `<button onclick="a.show()">Erase</button><button onclick="d.show()">Rename</button>
   <aqua-window label="Letter" style="height:200px"><button onclick="s.show()">Leave</button>
     <aqua-sheet id="s" label="Changes">Keep them?<aqua-button slot="buttons" default>Save</aqua-button></aqua-sheet></aqua-window>
   <aqua-alert id="a" message="Empty the disk?">All will be lost.</aqua-alert>
   <aqua-dialog id="d" label="New name"><p>Choose a short one.</p><aqua-text-field label="Title"></aqua-text-field></aqua-dialog>`,
  async ({ press, run }) => {
    // With Chromium, Orca says all of an alert dialog three times, a native one's too.
    await press('Tab Return', /Empty the disk/, /All will be lost/);
    await press('Return');
    // Not mended: with Firefox, Orca said nothing as the dialog opened.
    if (engine === 'firefox') return;
    await press('Tab Return', 'New name', 'Choose a short one', 'Title');
    await press('Escape', 'Rename');
    await run(() => document.querySelector('aqua-window button').focus(), 'Leave');
    await press('Return', 'Changes', 'Keep them', 'Save');
    await press('Return', 'Leave');
  },
);

hearing(
  'a progress alert says what is being done',
  `<button onclick="Aqua.progress('Copying files', () => new Promise(() => {})).catch(() => {})">Begin</button>`,
  async ({ press }) => {
    await press('Tab', 'Begin');
    await press('Return', /Copying files/);
  },
);
