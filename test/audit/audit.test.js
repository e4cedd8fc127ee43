import 'aqua-elements';
import { curled, sentenceStyle, titleStyle } from '../../src/audit/capitals.ts';
import { audit, ruleNames } from '../../src/audit/index.ts';
import { expect, mount } from '../support/page.js';
import { fc, holds } from '../support/property.js';

const button = (attributes, name = 'OK') => `<aqua-button ${attributes}>${name}</aqua-button>`;
const item = (name, attributes = '') => `<aqua-menu-item ${attributes}>${name}</aqua-menu-item>`;
const menu = (label, content = '', attributes = '') =>
  `<aqua-menu label="${label}" ${attributes}>${content}</aqua-menu>`;
const bar = (...menus) => `<aqua-menu-bar>${menus.join('')}</aqua-menu-bar>`;
const window = (content, attributes = '') => `<aqua-window label="Test" ${attributes}>${content}</aqua-window>`;
const row = (gap, ...buttons) => `<div style="display:flex;gap:${gap}px">${buttons.join('')}</div>`;
const many = (parent, child, count) => `<${parent} id="x">${`<${child}>One</${child}>`.repeat(count)}</${parent}>`;
const keys = (name, shortcut) => bar(menu('File', item(name, `id="x" shortcut="${shortcut}"`)));
const dialog = (...buttons) =>
  `<aqua-dialog id="x" label="Ask">${buttons.map((each) => button(`slot="buttons" ${each}`)).join('')}</aqua-dialog>`;
const context = (name) =>
  `${bar(menu('Edit', item('Rename…')))}<p><aqua-context-menu>${item(name, 'id="x"')}</aqua-context-menu></p>`;

/** For each rule: markup that trips it at `#x`, its counterpart that does not, and words of the mend. */
const cases = {
  'button-order': [
    window(row(12, button('id="x" default'), button('cancel'))),
    window(row(12, button('cancel'), button('default'))),
    'Cancel, the default',
  ],
  'one-default-button': [
    window(row(12, button('default'), button('id="x" default'))),
    window(row(12, button(''), button('default'))),
    'safest',
  ],
  'cancel-path': [dialog('', 'default'), dialog('cancel', 'default'), '`cancel`'],
  'title-capitals': [button('id="x"', 'Add To favorites'), button('', 'Start Up the iPod'), 'Add to Favorites'],
  'sentence-capitals': [
    '<aqua-checkbox id="x">Show Hidden Files</aqua-checkbox>',
    '<aqua-checkbox>Show files from Paris</aqua-checkbox>',
    'Show hidden files',
  ],
  'curly-quotes': [button('id="x"', `Don't Save "It"`), button('', 'Don’t Use 12" Paper'), 'Don’t Save “It”'],
  'true-ellipsis': [button('id="x" lang="de"', 'Öffnen...'), button('', 'Open…'), 'Öffnen…'],
  'untitled-window': [
    '<aqua-window id="x" label="Untitled-1"></aqua-window>',
    '<aqua-window label="untitled 2"></aqua-window>',
    '“untitled”',
  ],
  'reserved-shortcut': [keys('Run', 'Mod+Alt+Space'), keys('Run', 'Mod+R'), 'other keys'],
  'misused-shortcut': [keys('Send', 'Mod+S'), keys('Save All', 'Mod+S'), 'other keys'],
  'duplicate-shortcut': [
    `<aqua-app name="A">${item('Close All', 'id="x" slot="file-menu" shortcut="Mod+W"')}</aqua-app>`,
    keys('Run', 'Mod+R') + keys('Run', 'Mod+R'),
    'other keys',
  ],
  'menu-order': [
    bar(menu('File'), menu('Help', '', 'id="x"'), menu('View')),
    bar(menu('App', '', 'app-menu'), menu('File'), menu('View'), menu('Help')),
    'Window, Help',
  ],
  'submenu-depth': [
    bar(menu('File', menu('One', menu('Two', '', 'id="x"')))),
    bar(menu('File', menu('One'))),
    'up a level',
  ],
  'context-command': [context('Duplicate'), context('Rename'), 'menu bar'],
  'radio-count': [many('aqua-radio-group', 'aqua-radio', 8), many('aqua-radio-group', 'aqua-radio', 7), 'pop-up'],
  'popup-count': [many('aqua-popup-button', 'aqua-option', 4), many('aqua-popup-button', 'aqua-option', 12), 'radio'],
  'mixed-sizes': [
    window(row(12, button(''), button('size="small"')), 'id="x"'),
    window(row(8, button(''), button('size="small"')), 'data-aqua-size="small"'),
    'one size',
  ],
  'help-tag-length': [
    `<aqua-help-tag id="x">L${'o'.repeat(75)}</aqua-help-tag>`,
    `<aqua-help-tag>L${'o'.repeat(74)}<p slot="expanded">More</p></aqua-help-tag>`,
    '75',
  ],
  margins: [window(button('id="x"'), 'style="--aqua-window-padding:14px"'), window(button('')), '20 px'],
  spacing: [window(row(10, button(''), button('id="x"'))), window(row(12, button(''), button(''))), '12 px'],
};

const tabs = (...panes) =>
  `<aqua-tabs>${panes.map((pane) => `<aqua-tab label="Pane">${pane}</aqua-tab>`).join('')}</aqua-tabs>`;
const app = (name, content) => `<aqua-app name="${name}">${content}</aqua-app>`;
const popdown = `<aqua-popdown-button label="Do">${item('Run', 'shortcut="Mod+R"')}</aqua-popdown-button>`;
const column = (count) => `<div style="display:grid;gap:12px">${button('').repeat(count)}</div>`;

/** Pages that look wrong to a simpler check, and are right. */
const innocent = {
  'small controls in the panes of a tabbed window': window(`${tabs(button('size="small"'))}<p>${button('')}</p>`),
  'the content of an untitled group box': '<aqua-group-box>Choose what to keep.</aqua-group-box>',
  'quotation marks and periods in code': `<aqua-text>Type <code>echo "it's ..."</code></aqua-text>`,
  'a file’s name and text in a document window': `<aqua-window label="Ada's.txt"><p>It's...</p></aqua-window>`,
  'a unit in a menu': bar(menu('Size', item('12 pt') + item('Show Font Panel', 'shortcut="Mod+T"'))),
  'the same keys in the pop-down menus of two windows': window(popdown) + window(popdown),
  'the same keys in a hidden menu': bar(
    menu('Go', item('Run', 'shortcut="Mod+R"')),
    menu('Old', item('Run', 'shortcut="Mod+R"'), 'hidden'),
  ),
  'hidden radio buttons': many('aqua-radio-group', 'aqua-radio', 8).replace('<aqua-radio>', '<aqua-radio hidden>'),
  'a scaled window': `<div style="scale:0.5">${window(row(12, button(''), button('')))}</div>`,
  'controls that are scrolled out of sight': window(
    `<div style="height:40px;overflow:auto">${column(6)}</div><p>${button('')}</p>`,
  ),
  'a notice with a question nested in it': `<aqua-dialog label="Done">${button('slot="buttons" default')}
    <aqua-alert message="Name it."><aqua-text-field slot="accessory"></aqua-text-field>${button('slot="buttons" cancel')}</aqua-alert></aqua-dialog>`,
};

/** Faults in less obvious places: the rule, and markup that trips it at `#x`. */
const hidden = {
  'an alert’s informative text': [
    'curly-quotes',
    `<aqua-alert id="x" message="No." informative="It's gone."></aqua-alert>`,
  ],
  'a dialog’s paragraph': ['curly-quotes', `<aqua-sheet id="x" label="Note"><p>It's gone.</p></aqua-sheet>`],
  'a field’s label': ['curly-quotes', `<aqua-text-field id="x" label="Owner's name:"></aqua-text-field>`],
  'a placeholder': ['true-ellipsis', '<aqua-text-field id="x" placeholder="Search. . ."></aqua-text-field>'],
  'a blank title': ['untitled-window', '<aqua-window id="x">Text</aqua-window>'],
  'a dialog with a native field': ['cancel-path', '<aqua-dialog id="x" label="Ask"><input></aqua-dialog>'],
  'a dialog whose only Cancel is a nested alert’s': [
    'cancel-path',
    `<aqua-dialog id="x" label="Ask"><aqua-checkbox>All</aqua-checkbox><aqua-alert message="Sure?">${button('slot="buttons" cancel')}</aqua-alert></aqua-dialog>`,
  ],
  'Control-Tab': ['reserved-shortcut', keys('Next', 'Control+Tab')],
  'Control beside Mod': [
    'duplicate-shortcut',
    bar(menu('Go', item('Run', 'shortcut="Mod+R"') + item('Reload', 'id="x" shortcut="Ctrl+R"'))),
  ],
  'a command that only another application has': [
    'context-command',
    app('A', item('Rename', 'slot="file-menu"')) +
      app('B', `<aqua-context-menu>${item('Rename', 'id="x"')}</aqua-context-menu>`),
  ],
  'panes of different sizes': ['mixed-sizes', window(tabs(button('size="small"'), button('')), 'id="x"')],
  'the bottom margin': ['margins', window(button('id="x"'), 'style="--aqua-window-padding:20px 20px 8px"')],
};

describe('audit()', () => {
  for (const [name, markup] of Object.entries(innocent)) {
    it(`passes ${name}`, async () => expect(audit(await mount(markup)).map(({ message }) => message)).to.eql([]));
  }

  for (const [name, [rule, markup]] of Object.entries(hidden)) {
    it(`finds ${rule} in ${name}`, async () =>
      expect(audit(await mount(markup)).map((finding) => [finding.rule, finding.element.id])).to.eql([[rule, 'x']]));
  }

  it('names an element that shows no words by its label or its tag', async () => {
    const popup = (attributes) => `<aqua-popup-button ${attributes}></aqua-popup-button>`;
    const root = await mount(`${popup('aria-label="Size"')}<label>Paper ${popup('')}</label>${popup('id="ink"')}`);
    expect(audit(root).map(({ message }) => message.split(' has')[0])).to.eql([
      '“Size”',
      '“Paper”',
      '<aqua-popup-button id="ink">',
    ]);
  });

  it('has a case here for every rule', () => expect(Object.keys(cases)).to.have.members(ruleNames));

  for (const [rule, [wrong, right, mend]] of Object.entries(cases)) {
    it(`finds ${rule}, unless that is switched off`, async () => {
      const root = await mount(wrong);
      const findings = audit(root);
      expect(findings.map((finding) => [finding.rule, finding.element.id])).to.eql([[rule, 'x']]);
      expect(findings[0].message).to.match(/“.+”|<aqua-/);
      expect(findings[0].mend).to.include(mend);
      expect(audit(root, { rules: { [rule]: false } })).to.eql([]);
      root.dataset.aquaAuditSkip = `other ${rule}`;
      expect(audit(root)).to.eql([]);
    });

    it(`passes what is right by ${rule}`, async () =>
      expect(audit(await mount(right)).map(({ message }) => message)).to.eql([]));
  }

  it('measures by the theme, and mirrors for right to left', async () => {
    expect(audit(await mount(cases.margins[0], 'platinum'))).to.eql([]);
    expect(audit(await mount(cases['button-order'][1], 'aqua', 'dir="rtl"'))).to.eql([]);
  });

  it('judges capitals in English alone, and looks into shadow roots', async () => {
    const root = await mount('<div lang="fr"></div>');
    root.firstChild.attachShadow({ mode: 'open' }).innerHTML = button('', 'Tout enregistrer');
    expect(audit(root)).to.eql([]);
    root.firstChild.lang = 'en-GB';
    expect(audit(root).map(({ rule }) => rule)).to.eql(['title-capitals']);
  });

  it('refuses a wrong root or rule', () => {
    expect(() => audit('body')).to.throw(TypeError, 'an element');
    expect(() => audit(document, { rules: { order: false } })).to.throw(TypeError, 'button-order');
  });

  it('suggests wording that itself passes', () => {
    const words = fc.constantFrom(
      'save',
      'As',
      'the',
      'Up',
      'iPod',
      'a.txt',
      "don't",
      '"my file"',
      'Window',
      'of',
      '12"',
    );
    holds(fc.array(words), fc.constantFrom(titleStyle, sentenceStyle, curled), (list, style) => {
      const once = style(list.join(' '));
      expect(style(once)).to.equal(once);
      expect(once.replace(/\W/g, '').toLowerCase()).to.equal(list.join('').replace(/\W/g, '').toLowerCase());
    });
  });
});
