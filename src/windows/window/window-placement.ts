import type { BaseElement } from '../../core/base-element.js';

export type PlacementStyles = Partial<
  Record<'translate' | 'zIndex' | 'width' | 'height' | 'minWidth' | 'minHeight' | 'maxWidth' | 'maxHeight', string>
>;

/**
 * The styles that put a window in its place on a desktop. A finished animation holds them, since a `style` attribute
 * would upset hydration, be lost in a morph and go along with a clone.
 */
export class WindowPlacement {
  readonly #window: BaseElement;
  #styles: PlacementStyles = {};
  #held?: { effect: KeyframeEffect; animation: Animation };

  constructor(window: BaseElement) {
    this.#window = window;
  }

  /** Notes styles that take effect with the next `set()`. */
  prepare(styles: PlacementStyles): void {
    Object.assign(this.#styles, styles);
  }

  /** An empty value leaves that style to the page. */
  set(styles: PlacementStyles): void {
    const known = new Map(Object.entries(this.#styles));
    if (this.#held && Object.entries(styles).every(([name, value]) => value === known.get(name))) return;
    this.prepare(styles);
    const keyframe = Object.fromEntries(Object.entries(this.#styles).filter(([, value]) => value));
    if (this.#held) this.#held.effect.setKeyframes([keyframe]);
    else this.#hold(keyframe);
    this.#window.setState('given-width', !!keyframe.width);
    this.#window.setState('given-height', !!keyframe.height);
  }

  /**
   * For the steps of a drag, where an inline style is quicker than new keyframes. Without a value it is taken away, and
   * the animation has the say again.
   */
  carry(translate?: string): void {
    const { style } = this.#window;
    style.setProperty('translate', translate ?? '', 'important');
    if (!translate && this.#window.getAttribute('style') === '') this.#window.removeAttribute('style');
  }

  #hold(keyframe: Keyframe): void {
    const effect = new KeyframeEffect(this.#window, [keyframe], { fill: 'forwards' });
    const animation = new Animation(effect, this.#window.ownerDocument.timeline);
    animation.persist();
    animation.finish();
    this.#held = { effect, animation };
  }

  clear(): void {
    this.#held?.animation.cancel();
    this.#held = undefined;
    this.#styles = {};
    for (const state of ['given-width', 'given-height']) this.#window.setState(state, false);
  }
}
