import { declarations, exampleOf, fillView, fires, hasAttribute, styleForExamples } from '../support/examples.js';

const tagsOf = (list) => list.map(({ tagName }) => tagName);

/** The slot, if any, that the manifest describes as taking the page's own content. */
const contentSlot = ({ slots = [] }) =>
  slots.find(({ description }) =>
    /^(The (pane's )?content|The (first )?pane|A control|What it discloses)|controls\.$/.test(description),
  );

// A print sheet draws the page's content only as a named pane, once the user has chosen that.
const containers = declarations.filter((each) => contentSlot(each) && each.tagName !== 'aqua-print-sheet');

export const interactive = tagsOf(declarations.filter((each) => each.events?.length || hasAttribute(each, 'disabled')));
/** Containers that open, such as a dialog. A combination has one of these around one of the rest, or neither. */
export const frames = ['nothing', ...tagsOf(containers.filter((each) => fires(each, 'aqua-open')))];
export const panes = ['nothing', ...tagsOf(containers.filter((each) => !fires(each, 'aqua-open')))];

/** Each arranges `stage`, and returns where the content goes if that is not the stage itself. */
export const surroundings = {
  zoomed: (stage) => void (stage.style.zoom = 1.25),
  scaled: (stage) => void Object.assign(stage.style, { scale: 0.8, transformOrigin: '0 0' }),
  scrolled(stage) {
    Object.assign(stage.style, { overflow: 'auto', marginTop: '300px', marginBottom: '600px' });
    const content = stage.appendChild(document.createElement('div'));
    content.style.margin = '200px 0 600px';
    return content;
  },
  'in a shadow root'(stage) {
    styleForExamples(stage.attachShadow({ mode: 'open' }));
    return stage.shadowRoot;
  },
  'right to left': (stage) => void (stage.dir = 'rtl'),
  'beside a frame': (stage) => void (stage.style.width = '660px'),
  'on a desktop'(stage) {
    const desktop = stage.appendChild(document.createElement('aqua-desktop'));
    desktop.style.height = '540px';
    return desktop;
  },
};

/** Puts `content` first in an example of a container. */
function contain(tag, content) {
  if (tag === 'nothing') return { content };
  const example = exampleOf(tag);
  const holder = document.createElement('div');
  const { name } = contentSlot(declarations.find(({ tagName }) => tagName === tag));
  if (name) holder.slot = name;
  example.element.prepend(holder);
  holder.append(content);
  return example;
}

/** Builds one combination in `page`, and opens its containers. */
export function buildScene(page, { element: tag, pane, frame, surrounding, theme }) {
  const example = exampleOf(tag);
  const fieldset = document.createElement('fieldset');
  fieldset.style.cssText = 'margin:0;padding:0;border:0;min-width:0';
  fieldset.append(example.content);
  const inner = contain(pane, fieldset);
  const outer = contain(frame, inner.content);

  const stage = document.createElement('div');
  stage.dataset.aquaTheme = theme;
  stage.style.cssText = 'box-sizing:border-box;height:560px;padding:20px';
  styleForExamples(document);
  const parent = surroundings[surrounding](stage) ?? stage;
  parent.append(outer.content);
  page.append(stage);
  if (surrounding === 'scrolled') {
    stage.scrollTop = 200;
    scrollTo(0, 300);
  }
  fillView(example.element);
  if (outer.element && !outer.element.open) void outer.element.show();
  return { stage, fieldset, element: example.element, frame: outer.element };
}
