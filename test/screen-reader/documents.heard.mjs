import { engine, hearing } from './support/hearing.mjs';

const desktop = `<aqua-desktop id="desk" aria-label="Desktop" style="height:520px;--aqua-motion:0">
  <aqua-app id="editor" name="Editor" icon="edit"></aqua-app>
  <aqua-app name="Files"><aqua-window label="Sorting" x="520" y="40" width="260">
    <aqua-list id="inbox" label="Inbox" rows="2" draggable-items></aqua-list>
    <aqua-list id="done" label="Done" rows="2"></aqua-list>
  </aqua-window></aqua-app>
  <aqua-dock></aqua-dock>
</aqua-desktop>
<script>
  // Nothing that one test leaves unsaved may hold up or enter the next.
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true);
  // Firefox would ask for permission at the first save, in a panel of its own.
  navigator.storage.persist = async () => true;
  desk.setAttribute('storage-key', location.pathname);
  editor.documentType = {
    formats: [{ label: 'Text', extension: 'txt' }],
    create(doc) {
      const field = Object.assign(document.createElement('aqua-text-area'), { ariaLabel: 'Body' });
      doc.window.append(field);
      doc.track(field);
      return { read: (text) => (field.value = text), write: () => field.value };
    },
  };
  inbox.items = ['Bill'];
  done.accepts = () => true;
  done.addEventListener('aqua-drop', ({ detail }) => (done.items = detail.items));
</script>`;

// A known fault: in Firefox, Orca often misses the focus in a Save sheet that follows the alert, and stays in reading mode.
const hearingInChromium = engine === 'firefox' ? () => {} : hearing;

hearingInChromium('a whole task: from the Dock to a saved letter, and on to another window', desktop, async (user) => {
  const { page, press, type, run } = user;
  // A name that no earlier try has used.
  const name = `Note${Date.now() % 1000}`;
  await run(() => document.querySelector('aqua-dock').focus(), 'Editor');
  await press('Return', 'untitled', 'Body');
  await type('Hi');
  // A tab keeps Control-W for itself.
  await run(() => window.editor.run('close'), /“untitled” before closing/, /changes will be lost/);
  await press('Return', 'Save as');
  await page.waitForFunction(() => document.querySelector('aqua-file-dialog').shadowRoot.activeElement?.selectionEnd);
  await type(name);
  await press('Return', `${name}.txt” was saved`, 'Sorting');
  await run(() => void window.editor.newDocument(), 'untitled', 'Body');
  await press('F6', 'Sorting', 'Inbox');
  await press('Home');
  await press('alt+Return', 'Picked up');
  await press('Tab', 'Done');
  await press('Return', 'Dropped');
});

hearing('a restored document says so', desktop, async ({ run }) => {
  await run(() => window.editor.newDocument().markModified(), 'untitled');
  // Out of the page, an application leaves its unsaved work to the next one of its name.
  await run(() => {
    const { documentType } = window.editor;
    const next = Object.assign(document.createElement('aqua-app'), { name: 'Editor', documentType });
    window.editor.remove();
    setTimeout(() => document.querySelector('aqua-desktop').append(next), 300);
  }, '“untitled” was restored');
});
