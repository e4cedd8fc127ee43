import type { Page } from './page.js';

export interface Problem {
  element: Element;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  mend: string;
}

export type Rule = (page: Page) => Iterable<Problem>;
