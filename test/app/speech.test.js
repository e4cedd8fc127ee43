import { alert, confirm } from 'aqua-elements';
import { elementSuite } from '../support/element-suite.js';
import { press } from '../support/input.js';
import { expect, inner, mount, record, settle, until, warningsOf } from '../support/page.js';

// The browser's speech objects are replaced for the whole file, so no real voice or recognizer can start.
let [recognizers, spoken] = [[], []];
class Recognizer extends EventTarget {
  starts = 0;
  start() {
    this.starts++;
    recognizers.push(this);
  }
  abort() {
    this.aborted = true;
  }
  fire(type, fields) {
    this.dispatchEvent(Object.assign(new Event(type), fields));
  }
}
const hear = (...guesses) =>
  recognizers.at(-1).fire('result', { results: [guesses.map((transcript) => ({ transcript }))] });
const install = (objects) => {
  for (const [name, value] of Object.entries(objects))
    Object.defineProperty(window, name, { value, configurable: true });
};

beforeEach(() => {
  [recognizers, spoken] = [[], []];
  install({
    SpeechRecognition: Recognizer,
    webkitSpeechRecognition: undefined,
    SpeechSynthesisUtterance: class {
      constructor(text) {
        this.text = text;
      }
    },
    speechSynthesis: {
      speak: ({ text, lang }) => spoken.push(`${lang}: ${text}`),
      cancel: () => spoken.push('cancel'),
    },
  });
});

const bar = `<aqua-menu-bar><aqua-menu label="File"><aqua-menu-item value="as">Save As…</aqua-menu-item><aqua-menu-item disabled>Print</aqua-menu-item></aqua-menu></aqua-menu-bar>`;

elementSuite('aqua-speech', '<aqua-speech></aqua-speech>', {
  states: { listening: `${bar}<aqua-speech listening show-commands></aqua-speech>` },
});

describe('speech', () => {
  it('is off until it is asked for', async () => {
    await mount('<aqua-speech delay="0"></aqua-speech>');
    const shown = alert('Hello');
    await settle();
    await press('Enter');
    await shown;
    expect([spoken, recognizers]).to.eql([[], []]);
  });

  it('reads an alert after the pause, and stops when that is answered', async () => {
    await mount('<aqua-speech speak-alerts delay="30"></aqua-speech>');
    const shown = alert('The disk is full.', { informative: 'Remove some files.' });
    expect(spoken).to.eql([]);
    await until(() => spoken.length);
    await press('Enter');
    await shown;
    expect(spoken).to.eql(['en: The disk is full. Remove some files.', 'cancel']);
  });

  it('takes menu commands that would work, and in a dialog its buttons alone', async () => {
    const root = await mount(`${bar}<aqua-speech listening show-commands></aqua-speech>`);
    const speech = root.lastChild;
    const chosen = record(root, 'aqua-select', ({ detail }) => detail.value);
    expect(inner(speech, 'aqua-list').items).to.eql(['Save As']);
    hear('print');
    await settle();
    expect(inner(speech, '[role=status]').textContent).to.include('“print” is not a command');
    hear('save us', ' save as.');
    await until(() => chosen.length);
    const asked = confirm('Sure?');
    hear('save as');
    hear('O.K.');
    expect([await asked, chosen]).to.eql([true, ['as']]);
  });

  it('listens again after a silence, but not after a refusal or its removal', async () => {
    const speech = (await mount('<aqua-speech listening></aqua-speech>')).firstChild;
    const recognizer = recognizers.at(-1);
    recognizer.fire('end');
    await warningsOf(() => recognizer.fire('error', { error: 'not-allowed' }));
    recognizer.fire('end');
    speech.remove();
    expect([recognizer.starts, recognizer.aborted]).to.eql([2, true]);
  });

  it('reports what the browser lacks', async () => {
    install({ SpeechRecognition: undefined, speechSynthesis: undefined });
    const speech = (await mount('<aqua-speech></aqua-speech>')).firstChild;
    const messages = record(speech, 'aqua-refuse', ({ detail }) => detail.message);
    await warningsOf(() => Object.assign(speech, { speakAlerts: true, listening: true }));
    expect(messages).to.include.members(['This browser cannot speak.', 'This browser cannot recognize speech.']);
    expect(inner(speech, '[role=status]').textContent).to.include('cannot recognize');
  });
});

describe('a spoken command that discards work', () => {
  const guessing = (...guesses) =>
    recognizers.at(-1).fire('result', {
      results: [guesses.map(([transcript, confidence]) => ({ transcript, confidence }))],
    });
  const menu = (item) => `<aqua-menu-bar><aqua-menu label="File">${item}</aqua-menu></aqua-menu-bar>`;
  const dialog = (button) => `<aqua-dialog open label="Question">${button}</aqua-dialog>`;

  for (const [name, markup] of [
    ['Burn', dialog('<aqua-button destructive>Burn</aqua-button>')],
    ["Don't Save", dialog("<aqua-button>Don't Save</aqua-button>")],
    ["Don't Save Any", dialog("<aqua-button>Don't Save Any</aqua-button>")],
    ['Replace All', dialog('<aqua-button>Replace All</aqua-button>')],
    ['Overwrite', dialog('<aqua-button>Overwrite</aqua-button>')],
    ['Log Out', menu('<aqua-menu-item>Log Out</aqua-menu-item>')],
    ['Empty Trash', menu('<aqua-menu-item>Empty Trash</aqua-menu-item>')],
    ['Ausschneiden', menu('<aqua-menu-item value="cut">Ausschneiden</aqua-menu-item>')],
  ]) {
    it(`such as ${name} needs the best guess, with high confidence`, async () => {
      const root = await mount(`${markup}<aqua-speech listening></aqua-speech>`);
      const clicks = record(root.$('aqua-button,aqua-menu-item'), 'click');
      const commands = record(root.lastChild, 'aqua-hear', ({ detail }) => detail.command);
      guessing(['do save', 0.9], [name, 0.85]);
      guessing([name, 0.6]);
      guessing([name, undefined]);
      await settle();
      expect(inner(root.lastChild, '[role=status]').textContent).to.include(`Not sure that you said “${name}”`);
      expect(clicks).to.eql([]);
      guessing([name, 0.9]);
      expect([clicks, commands]).to.eql([['click'], [undefined, undefined, undefined, name]]);
    });
  }
});
