import { type CSSResult, unsafeCSS } from 'lit';

const roles = ['system', 'system-emphasized', 'small', 'small-emphasized', 'application', 'label', 'mini'];

/** The seven font roles as tokens, from `font` values in the order above. */
export function fontRoles(...fonts: string[]): CSSResult {
  return unsafeCSS(roles.map((role, index) => `--aqua-font-${role}:${fonts[index]},Aqua Keys,sans-serif;`).join(''));
}
