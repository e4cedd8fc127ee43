/** What the user has chosen when the page gives a view the same things again, as new objects. */
import { alert } from 'aqua-elements';
import { click, press, type } from '../support/input.js';
import { expect, inner, record, settle, until } from '../support/page.js';
import { activeOf, nameIn, named, selected, texts, view } from './scene.js';

const top = () => [{ id: 'box', name: 'box', children: true }, ...named('y', 'z')];
const loadChildren = async () => named('a', 'b', 'c');

describe('after new data', () => {
  it('a column browser has its selection and its focus', async () => {
    const browser = await view('aqua-column-browser', top(), 'multiple', { loadChildren });
    browser.path = [{ id: 'box' }, { id: 'a' }];
    await until(() => selected(browser) === 'a');
    browser.focus();
    await press('Shift+ArrowDown');
    browser.items = top();
    expect(selected(browser)).to.equal('');
    await until(() => selected(browser) === 'a b');
    await settle();
    expect(browser.shadowRoot.activeElement.ariaLabel).to.equal('box');
  });

  it('an outline has its keys on the child that had them', async () => {
    const table = await view('aqua-table', top(), '', { loadChildren });
    table.expand(table.items[0]);
    await until(() => texts(table).length === 6);
    await click(nameIn(table, 2));
    table.items = top();
    await settle();
    expect([selected(table), activeOf(table).closest('[data-index]').dataset.index]).to.eql(['b', '2']);
  });
});

describe('a refused name', () => {
  it('is offered once, and is still there after the alert', async () => {
    const table = await view('aqua-table', named('a'), 'renamable');
    const names = record(table, 'aqua-rename', ({ detail }) => detail.name);
    table.addEventListener('aqua-rename', (event) => (event.preventDefault(), alert('Taken')));
    await click(nameIn(table, 0));
    await press('Enter');
    await type('b');
    await press('Enter', 'Enter');
    await until(() => inner(table, '.rename:focus'));
    expect([names, inner(table, '.rename').value]).to.eql([['b'], 'b']);
  });
});

it('each view has the common properties, also once minified', () => {
  for (const tag of ['aqua-list', 'aqua-table', 'aqua-icon-view']) {
    expect([...customElements.get(tag).elementProperties.keys()], tag).to.include.members(['accepts', 'container']);
  }
});
