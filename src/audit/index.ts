import { expectThat } from '../core/errors.js';
import { flatPath } from '../core/tree.js';
import { controlRules } from './control-rules.js';
import { dialogRules } from './dialog-rules.js';
import { layoutRules } from './layout-rules.js';
import { menuRules } from './menu-rules.js';
import { Page, isBuiltIn } from './page.js';
import type { Problem, Rule } from './rule.js';
import { shortcutRules } from './shortcut-rules.js';
import { wordingRules } from './wording-rules.js';

const all = { ...dialogRules, ...wordingRules, ...shortcutRules, ...menuRules, ...controlRules, ...layoutRules };

export type RuleName = keyof typeof all;

export interface Finding extends Problem {
  rule: RuleName;
}

export interface AuditOptions {
  /** `false` switches a rule off. */
  rules?: Partial<Record<RuleName, boolean>>;
}

const rulesByName: Record<RuleName, Rule> = all;
const isRuleName = (name: string): name is RuleName => Object.hasOwn(all, name);

export const ruleNames = Object.keys(all).filter(isRuleName);

const isExcused = (element: Element, rule: string): boolean =>
  flatPath(element).some((node) => node.matches(`[data-aqua-audit-skip~="${rule}"]`));

/** Checks a live page, or a part of one, against the guidelines. It changes nothing. */
export function audit(root: ParentNode & Node = document, { rules = {} }: AuditOptions = {}): Finding[] {
  expectThat(typeof root?.querySelectorAll === 'function', 'audit()', 'a document, a shadow root or an element', root);
  for (const name of Object.keys(rules)) {
    expectThat(isRuleName(name), 'audit() rules', `one of ${ruleNames.join(', ')}`, name);
  }
  const page = new Page(root);
  return ruleNames
    .filter((rule) => rules[rule] !== false)
    .flatMap((rule) => [...rulesByName[rule](page)].map((problem) => ({ rule, ...problem })))
    .filter(({ element, rule }) => !isBuiltIn(element) && !isExcused(element, rule));
}
