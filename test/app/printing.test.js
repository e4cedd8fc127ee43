import { printContent } from 'aqua-elements';
import { press } from '../support/input.js';
import { box, expect, inner, mount, part, settle, until } from '../support/page.js';
import { alertWith, editor } from './scene.js';

/** Stands in for the browser's dialog, and gives the document that it would have been shown. */
function printed(start) {
  const { promise, resolve } = Promise.withResolvers();
  const observer = new MutationObserver(() => {
    const view = document.querySelector('iframe[data-aqua-printing]')?.contentWindow;
    if (!view) return;
    observer.disconnect();
    view.print = () => resolve(view.document);
  });
  observer.observe(document.body, { childList: true });
  return Promise.all([promise, start()]).then(([page]) => page);
}
afterEach(() => document.querySelector('iframe[data-aqua-printing]')?.remove());

const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);
const pixelOf = (canvas) => [...canvas.getContext('2d').getImageData(1, 1, 1, 1).data];
const red = [255, 0, 0, 255];

function paint(canvas = Object.assign(document.createElement('canvas'), { width: 9, height: 9 })) {
  Object.assign(canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 9, 9);
  return canvas;
}
const redPicture = () => new Promise((resolve) => paint().toBlob(resolve));

describe('a printed node', () => {
  it('has its drawings, and a picture whose address has been revoked', async () => {
    const root = await mount(`<svg hidden><symbol id="dot"><circle r="4" /></symbol></svg>
      <div><canvas></canvas><img alt="" loading="lazy"><svg><use href="#dot" /></svg></div>`);
    paint(root.$('canvas'));
    root.$('img').src = URL.createObjectURL(await redPicture());
    await root.$('img').decode();
    URL.revokeObjectURL(root.$('img').src);
    const page = await printed(() => printContent(root.$('div')));
    const [drawing, picture] = page.querySelectorAll('canvas,img');
    expect(pixelOf(drawing)).to.eql(red);
    expect(picture.naturalWidth ?? picture.width).to.equal(9);
    expect(page.querySelector('use').getBBox().width).to.equal(8);
  });

  it('has what the user entered and chose', async () => {
    const root = await mount(`<input><input type="checkbox" checked><input type="checkbox"><textarea>old</textarea>
      <select><option>a<option>b</select><select multiple><option selected>a<option>b<option>c</select>`);
    const [text, off, mixed, area, one, several] = root.children;
    [text.value, off.checked, mixed.indeterminate, area.value, one.value] = ['typed', false, true, 'new', 'b'];
    for (const option of several.options) option.selected = !option.selected;
    const stateOf = ({ value, checked, indeterminate, selectedOptions }) => [
      value,
      checked,
      indeterminate,
      selectedOptions?.length,
    ];
    const page = await printed(() => printContent(root));
    expect([...page.querySelectorAll('input,textarea,select')].map(stateOf)).to.eql([...root.children].map(stateOf));
  });

  it('has the page’s styles, unless it is given its own', async () => {
    const root = await mount(`<style>.letter p { color: rgb(1, 2, 3) } .draft { display: none }</style>
      <div class="letter" dir="rtl"><article><p>Dear</p><p class="draft">Ada</p></article></div>`);
    const look = (page) =>
      [...page.querySelectorAll('p')].map(styleOf).map((style) => `${style.color} ${style.display} ${style.direction}`);
    expect(look(await printed(() => printContent(root.$('article'))))).to.eql(look(root));
    const styles = 'body > article { color: rgb(4, 5, 6) }';
    expect(look(await printed(() => printContent(root.$('article'), { styles })))[1]).to.equal(
      'rgb(4, 5, 6) block rtl',
    );
  });

  it('has shadow trees and what is written in a frame', async () => {
    const root = await mount('<div><b>slotted</b></div><iframe title="Note"></iframe>');
    root.$('div').attachShadow({ mode: 'open' }).innerHTML = '<style>i { color: rgb(1, 2, 3) }</style><i><slot>';
    root.$('iframe').contentDocument.body.append('framed');
    const page = await printed(() => printContent(root));
    const { assignedSlot, parentElement } = page.querySelector('b');
    expect(styleOf(assignedSlot).color).to.equal('rgb(1, 2, 3)');
    expect(parentElement.nextSibling.shadowRoot.textContent).to.equal('framed');
  });

  for (const theme of ['aqua', 'platinum']) {
    it(`has our elements as they are drawn in ${theme}`, async () => {
      const root = await mount(
        `<div style="width:500px"><aqua-checkbox>Milk</aqua-checkbox><aqua-text-field label="Name:"></aqua-text-field>
        <aqua-button disabled>Send</aqua-button><aqua-tabs><aqua-tab label="A">One</aqua-tab><aqua-tab label="B">Two</aqua-tab></aqua-tabs>
        <aqua-toolbar><aqua-toolbar-item label="Print"></aqua-toolbar-item></aqua-toolbar></div>`,
        theme,
      );
      root.$('aqua-checkbox').checked = true;
      root.$('aqua-text-field').value = 'Ada';
      await settle();
      const page = await printed(() => printContent(root.firstChild));
      const drawn = (element) => {
        const { color, backgroundImage } = styleOf(element);
        const own = `${element.localName} ${Math.round(box(element).height)} ${color} ${backgroundImage}`;
        return [own, ...[...(element.shadowRoot?.children ?? []), ...element.children].flatMap(drawn)];
      };
      expect(drawn(page.querySelector('aqua-checkbox').parentElement)).to.eql(drawn(root.firstChild));
      expect(part(page.querySelector('aqua-text-field'), 'input').value).to.equal('Ada');
    });
  }

  it('has all of a text that scrolls', async () => {
    const root = await mount(
      '<div style="height:80px;overflow:hidden"><aqua-text-area label="Text:"></aqua-text-area></div>',
    );
    root.$('aqua-text-area').value = 'line\n'.repeat(300);
    await settle();
    const area = (await printed(() => printContent(root.firstChild))).querySelector('aqua-text-area');
    expect(part(area, 'input').textContent).to.equal('line\n'.repeat(300));
    expect(box(area.parentElement).height).to.be.above(3000);
  });

  it('has the rows that a scrolled table shows', async () => {
    const table = (await mount('<aqua-table label="T" style="height:200px"></aqua-table>')).firstChild;
    table.columns = [{ key: 'name', label: 'Name' }];
    table.items = Array.from({ length: 500 }, (_, index) => ({ name: `Row ${index}` }));
    await settle();
    table.scrollToIndex(300, 'start');
    await settle();
    const placeOfRow = (view) => box(inner(view, '[data-index="300"]')).top - box(view).top;
    const copy = (await printed(() => printContent(table))).querySelector('aqua-table');
    expect(inner(copy, '[data-index="300"]').textContent).to.include('Row 300');
    expect(placeOfRow(copy)).to.be.closeTo(placeOfRow(table), 1);
  });

  it('has our elements drawn even if it was made only to be printed', async () => {
    const fragment = document.createRange().createContextualFragment('<aqua-text-field value="Ada"></aqua-text-field>');
    const page = await printed(() => printContent(fragment));
    expect(inner(page.querySelector('aqua-text-field'), 'input').value).to.equal('Ada');
    expect([fragment.children.length, document.querySelector('aqua-text-field')]).to.eql([1, null]);
  });
});

describe('a printed document', () => {
  async function print(content) {
    const { app } = await editor();
    app.documentType = { create: () => ({ read() {}, write: () => '', ...content }) };
    void app.newDocument().print();
    await until(() => app.querySelector('aqua-print-sheet[open]'));
    await press('Enter');
  }

  it('is the text of the Blob that it writes', async () => {
    const page = await printed(() => print({ write: async () => new Blob(['Grüße']) }));
    expect(page.body.textContent).to.equal('Grüße');
  });

  it('is the picture that it writes', async () => {
    const [picture] = (await printed(() => print({ write: redPicture }))).querySelectorAll('canvas,img');
    expect(picture.naturalWidth ?? picture.width).to.equal(9);
  });

  const fail = () => {
    throw new Error('Out of ink.');
  };
  for (const [content, cause] of [
    [{ write: () => new Blob([new Uint8Array([1, 0, 0, 2, 255])]) }, 'neither text nor a picture'],
    [{ write: () => new Blob(['%PDF-1.4'], { type: 'application/pdf' }) }, 'neither text nor a picture'],
    [{ write: () => undefined }, 'text or a node'],
    [{ write: fail }, 'Out of ink.'],
    [{ print: fail }, 'Out of ink.'],
  ]) {
    it(`says why not, after ${Object.entries(content)}`, async () => {
      await print(content);
      expect((await alertWith('“untitled” could not be printed.')).informative).to.include(cause);
      await press('Enter');
      expect(document.querySelector('iframe')).to.equal(null);
    });
  }
});
