import { isTag } from '../../core/nodes.js';

/** For clicks in a popup, which must not also press the control or follow the link that the popup is a child of. */
export function keepClickInside(click: Event): void {
  click.stopPropagation();
  const nearest = click.composedPath().find((node) => node === click.currentTarget || isTag(node, 'a'));
  if (nearest === click.currentTarget) click.preventDefault();
}
