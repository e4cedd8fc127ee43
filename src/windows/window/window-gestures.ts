import { startDrag } from '../../behaviors/pointer/drag.js';
import { arrowOffset } from '../../behaviors/keyboard/roving.js';
import { originOf } from '../../core/events.js';
import type { Box, Point } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';
import { readToken } from '../../themes/read-token.js';
import { reachable } from '../desktop/frames.js';
import type { WindowManager } from '../desktop/window-manager.js';
import type { Framed, WindowFraming } from './window-framing.js';

type Movable = Framed & { readonly framing: WindowFraming; readonly textured: boolean; readonly resizable: boolean };

const keyStep = 10;
const bare = 'slot,div:not([role],[tabindex],[contenteditable]),form,aqua-form-grid,aqua-toolbar,aqua-window';

/** Chromium sorts the whole page into layers at each move, unless what moves has an animation. This one changes nothing. */
function holdLayer(element: Element): Animation {
  const animation = element.animate({ translate: '0 0' }, 1000);
  animation.pause();
  return animation;
}

/** Moves and resizes a window, by pointer and by keys. */
export class WindowGestures {
  readonly #window: Movable;

  constructor(window: Movable) {
    this.#window = window;
  }

  #after(start: Box, { x, y }: Point, resizing: boolean, area: Box, rtl: boolean): Box {
    if (!resizing) return reachable({ ...start, x: start.x + x, y: start.y + y }, area);
    // The grow box stays clear of the Dock and the edges, unless it was beyond them already.
    const room = rtl ? start.x + start.width - area.x : area.x + area.width - start.x;
    const size = this.#window.framing.limit({
      width: Math.min(start.width + (rtl ? -x : x), Math.max(room, start.width)),
      height: Math.min(start.height + y, Math.max(area.y + area.height - start.y, start.height)),
    });
    return { ...size, y: start.y, x: rtl ? start.x + start.width - size.width : start.x };
  }

  /** What a press is on: the grow box, something that drags the window, or neither. */
  handleOf(press: Event): 'grow' | 'drag' | undefined {
    const window = this.#window;
    const origin = originOf(press);
    const path = press.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(window));
    const own = inside.filter((node) => node.getRootNode() === window.shadowRoot && node.matches);
    const has = (selector: string): boolean => own.some((node) => node.matches(selector));
    if (has('.grow')) return 'grow';
    if (has('button,[name=path],[name=sheet],[name=drawer],.bar')) return undefined;
    if (has('.title-bar') || origin === window.find('.frame')) return 'drag';
    const onMetal =
      window.textured &&
      inside.every((node) => !node.matches || own.includes(node) || node.matches(`${bare},[role=toolbar]`));
    return onMetal && readToken(window, '--aqua-material') !== 'bevel' && !window.find('.scroller[tabindex="0"]')
      ? 'drag'
      : undefined;
  }

  onPointerDown(press: PointerEvent): void {
    const window = this.#window;
    const { framing, manager } = window;
    const handle = manager && !press.button && this.handleOf(press);
    if (!handle) return;
    const { desk } = manager;
    const { area } = desk;
    const resizing = handle === 'grow';
    const start = framing.frame;
    const rtl = isRtl(window);
    const outlined = readToken(window.find('.frame') as Element, '--_drag') === 'outline';
    const height = window.collapsed ? window.offsetHeight : undefined;
    let frame = start;
    let held: Animation | undefined;
    press.preventDefault();
    startDrag(
      press,
      {
        threshold: 1,
        begin: () => {
          window.setState('dragging', !outlined);
          if (!outlined && !resizing) held = holdLayer(window);
        },
        move: ({ x, y }) => {
          frame = this.#after(start, { x: Math.round(x), y: Math.round(y) }, resizing, area, rtl);
          if (outlined) desk.outline({ ...frame, height: height ?? frame.height });
          else framing.show(frame, resizing);
        },
        end: (cancelled) => {
          window.setState('dragging', false);
          held?.cancel();
          desk.outline();
          if (cancelled) framing.refit();
          else framing.commit(frame, resizing);
        },
      },
      window.find('.title-bar') as Element,
    );
  }

  /** Arrows on the title move, and on the grow box resize. With Control-Option they work from anywhere, Shift resizing. */
  onKeyDown(event: KeyboardEvent): void {
    const window = this.#window;
    const origin = originOf(event);
    const offset = window.manager && !event.defaultPrevented && arrowOffset(event.key, keyStep);
    const anywhere = event.ctrlKey && event.altKey;
    const resizing = anywhere ? event.shiftKey : origin === window.find('.grow');
    if (!offset || !(anywhere || resizing || origin === window.find('.heading')) || (resizing && !window.resizable))
      return;
    event.preventDefault();
    const { area } = (window.manager as WindowManager).desk;
    window.framing.commit(this.#after(window.framing.frame, offset, resizing, area, isRtl(window)), resizing);
  }
}
