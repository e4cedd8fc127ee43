import { rest, stage, wait } from '../page.js';

const megabyte = 1e6;

function longText() {
  let text = '';
  for (let line = 0; text.length < megabyte; line++)
    text += `Line ${line} of a letter, with some ordinary words in it that go on for a while.\n`;
  return text;
}

/** An application as docs/applications.md makes one. It gives the function that opens the file, and gives its field. */
async function documentEditor(file) {
  stage.innerHTML = '<aqua-desktop style="height:100vh"><aqua-app name="Editor"></aqua-app></aqua-desktop>';
  const app = stage.querySelector('aqua-app');
  let field;
  app.documentType = {
    create(doc) {
      field = Object.assign(document.createElement('aqua-text-area'), { ariaLabel: 'Text' });
      field.style.cssText = 'width:100%;height:100%';
      doc.window.append(field);
      doc.track(field);
      return { read: (text) => (field.value = text), write: () => field.value };
    },
  };
  await app.launch();
  // A page from file: has no private file system.
  const handle = { kind: 'file', name: file.name, getFile: async () => file, isSameEntry: async () => false };
  return async () => (await app.openDocument(handle)) && field;
}

const nativeEditor = (file) => async () => {
  const field = Object.assign(document.createElement('textarea'), { value: await file.text() });
  field.style.cssText = 'width:460px;height:320px';
  return stage.appendChild(field);
};

export function steps() {
  let open;

  return {
    clear() {
      open = undefined;
    },

    async prepareText(name) {
      open = await (name === 'aqua' ? documentEditor : nativeEditor)(new File([longText()], 'Letter.txt'));
      await rest();
    },

    /** Waits for what is put off too: the window's opening and its scroll bars. */
    async openText() {
      const field = await open();
      await wait(600);
      await rest();
      if (field.value.length < megabyte) throw new Error('The text did not open.');
    },
  };
}
