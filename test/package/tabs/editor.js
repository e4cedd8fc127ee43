// A text editor on the private file system, with what the tests of tabs need to see and to slow it.
const app = document.querySelector('aqua-app');
const hooks = { read: (doc, text) => text, write: (doc, text) => text };

app.documentType = {
  formats: [{ label: 'Text', extension: 'txt' }],
  create(doc) {
    const field = (doc.field = Object.assign(document.createElement('textarea'), { ariaLabel: 'Text' }));
    doc.window.append(field);
    doc.track(field);
    hooks.created?.(doc);
    return { read: (text) => (field.value = hooks.read(doc, text)), write: () => hooks.write(doc, field.value) };
  },
};

async function openFile(name, text) {
  const handle = await (await Aqua.privateRoot()).getFileHandle(name, { create: true });
  if (text !== undefined) await Aqua.writeFile(handle, text);
  return app.openDocument(handle);
}

Object.assign(window, { app, hooks, openFile });
