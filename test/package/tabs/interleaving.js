// One tab's part in the test of interleaving: a hasty user on a slow disk that sometimes fails.
const { app, hooks } = window;
const root = await Aqua.privateRoot();
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function seeded(seed) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  next();
  return {
    chance: (odds) => next() < odds,
    below: (limit) => Math.floor(next() * limit),
    of: (list) => list[Math.floor(next() * list.length)],
  };
}

/** Every file and folder, each with its folder. */
export async function entries(folder = root) {
  const found = [];
  for await (const entry of folder.values()) {
    if (entry.name.endsWith('.crswap')) continue;
    found.push({ folder, entry }, ...(entry.kind === 'directory' ? await entries(entry).catch(() => []) : []));
  }
  return found;
}

const wordsIn = (text) => text.match(/<[^>]+>/g) ?? [];

/** Every word that is typed is different. `wanted` has those that the user has not given up by Undo or Revert. */
const report = {
  wanted: new Set(),
  closedUnsaved: [],
  overwritten: [],
  failed: 0,
  told: 0,
  written: 0,
  moved: 0,
  asked: {},
};

function slowDisk(random) {
  const documents = [];
  hooks.created = (doc) => {
    doc.number = documents.push(doc) - 1;
    doc.onDisk = '';
    doc.window.addEventListener('aqua-close', ({ target }) => {
      if (target === doc.window && doc.field.value !== doc.onDisk) report.closedUnsaved.push(doc.field.value);
    });
  };
  // What a document writes ends in its number, so that the disk knows whose text has arrived.
  hooks.read = (doc, text) => {
    const own = wordsIn(doc.onDisk);
    for (const word of wordsIn(doc.field.value)) if (!own.includes(word)) report.wanted.delete(word);
    return (doc.onDisk = text.split('#')[0]);
  };
  hooks.write = (doc, text) => pause(random.below(25)).then(() => `${text}#${doc.number}`);
  const { createWritable } = FileSystemFileHandle.prototype;
  FileSystemFileHandle.prototype.createWritable = async function () {
    const [former] = (await (await this.getFile()).text()).split('#');
    return Object.assign(await createWritable.call(this), { former });
  };
  const stream = FileSystemWritableFileStream.prototype;
  const { write, close } = stream;
  stream.write = async function (data) {
    this.text = await data.text();
    await pause(random.below(60));
    if (!random.chance(0.2)) return write.call(this, data);
    report.failed++;
    throw new DOMException('Staged failure.', 'AbortError');
  };
  stream.close = async function () {
    await close.call(this);
    const [text, number] = this.text.split('#');
    if (this.former && this.former !== documents[number].onDisk) report.overwritten.push(this.former);
    documents[number].onDisk = text;
    report.written++;
  };
}

/** Never agrees to lose anything, except by Revert. */
function answerQuestions(random, newName) {
  for (const alert of document.querySelectorAll('aqua-alert[open]')) {
    const kind = /could not be saved|elsewhere|Trash|revert|review|save changes/.exec(alert.message)?.[0] ?? 'other';
    report.asked[kind] = (report.asked[kind] ?? 0) + 1;
    if (alert.informative.includes('Staged failure')) report.told++;
    alert.close(random.chance(0.3) ? '' : kind === 'revert' ? 'lose' : 'ok');
  }
  for (const dialog of document.querySelectorAll('aqua-file-dialog[open]')) {
    if (!dialog.choice) continue;
    dialog.typed = `/${newName()}`;
    dialog.accept();
  }
}

async function pick(random, kind) {
  return random.of((await entries()).filter(({ entry }) => entry.kind === kind && entry.name !== '.Trash'));
}

/** The other tab may get there first, which a file manager would tell the user of. */
async function move(found, destination, name) {
  if (!found) return;
  const moving = Aqua.moveEntry(found.folder, found.entry.name, destination ?? found.folder, name);
  await moving.then(
    () => report.moved++,
    () => {},
  );
}

async function meet(tab) {
  localStorage.setItem(`ready ${tab}`, 'yes');
  while (!localStorage.getItem('ready A') || !localStorage.getItem('ready B')) await pause(10);
}

export async function act(tab, seed, steps) {
  const [random, disk, answers] = [seed, seed + 1, seed + 2].map(seeded);
  let count = 0;
  const newName = () => `${tab}${count++}`;
  const trash = await root.getDirectoryHandle('.Trash', { create: true });
  const type = (doc) => {
    const word = `<${newName()}>`;
    report.wanted.add(word);
    doc.field.setRangeText(word, doc.field.value.length, doc.field.value.length);
  };
  const open = async () => app.openDocument((await pick(random, 'file')).entry);
  const actions = [
    ...Array(6).fill(type),
    ...Array(4).fill((doc) => (type(doc), doc.save())),
    (doc) => doc.save(),
    (doc) => doc.saveAs(),
    (doc) => doc.revert(),
    (doc) => doc.close(),
    (doc) => doc.window.close(),
    () => app.quit(),
    (doc) => {
      const before = wordsIn(doc.field.value);
      doc.undoManager.undo();
      for (const word of before) if (!doc.field.value.includes(word)) report.wanted.delete(word);
    },
    open,
    async () => move(await pick(random, 'file'), undefined, `${newName()}.txt`),
    async () => move(await pick(random, 'directory'), undefined, newName()),
    async () => move(await pick(random, 'file'), random.of([trash, root])),
  ];
  slowDisk(disk);
  const answering = setInterval(() => answerQuestions(answers, newName), 30);
  // Both tabs begin by saving to the same file.
  const shared = await app.openDocument(await root.getFileHandle('a.txt'));
  await meet(tab);
  type(shared);
  await shared.save();
  const underWay = [];
  for (let step = 0; step < steps; step++) {
    const [action, doc] = [random.of(actions), random.of(app.documents)];
    if (doc) underWay.push(action(doc));
    else await open();
    await pause(random.below(40));
  }
  await Promise.all(underWay);
  await Promise.all(app.documents.map((doc) => doc.settle()));
  clearInterval(answering);
}

export const outcome = () => ({
  ...report,
  wanted: [...report.wanted],
  unsaved: app.documents.filter(({ modified }) => modified).map(({ field }) => field.value),
  wronglyClean: app.documents.filter((doc) => !doc.modified && doc.field.value !== doc.onDisk).map(({ name }) => name),
});
