import { above, isBuiltIn, isEnglish, menuOwners } from './page.js';
import type { Rule } from './rule.js';
import { nameOf, wordsOf } from './words.js';

const places: Record<string, number> = { File: 1, Edit: 2, Window: 4, Help: 5 };
const placeOf = (menu: Element): number => (menu.matches('[app-menu]') ? 0 : (places[wordsOf(menu)] ?? 3));

/** How many menus an element is in. Items for an application's standard menus are in one that is not around them. */
function depthOf(element: Element): number {
  const parent = above(element, `aqua-menu,${menuOwners}`);
  return parent ? depthOf(parent) + 1 : +/(^|-)menu$/.test(element.slot);
}

const commandOf = (item: Element): string[] =>
  [item.getAttribute('command'), item.getAttribute('value'), wordsOf(item).replace(/…$/, '').toLowerCase()].flatMap(
    (name) => name || [],
  );

export const menuRules = {
  *'menu-order'(page) {
    for (const bar of page.all('aqua-menu-bar').filter(isEnglish)) {
      const menus = [...bar.querySelectorAll('aqua-menu:not([slot],aqua-menu *)')];
      const element = menus.find((menu, index) => menus.slice(index).some((later) => placeOf(later) < placeOf(menu)));
      if (!element) continue;
      yield {
        element,
        message: `The menu ${nameOf(element)} comes too early.`,
        mend: 'Order the menus: the application’s, File, Edit, your own, Window, Help.',
      };
    }
  },

  *'submenu-depth'(page) {
    for (const element of page.all('aqua-menu').filter((menu) => depthOf(menu) === 2)) {
      yield {
        element,
        message: `${nameOf(element)} is a submenu of a submenu.`,
        mend: 'Move its items up a level, or give them a menu or a dialog of their own.',
      };
    }
  },

  *'context-command'(page) {
    const inBar = page
      .anywhere('aqua-menu-item')
      .filter((item) =>
        above(item, `${menuOwners},aqua-dock,aqua-menu-bar,aqua-app`)?.matches('aqua-menu-bar,aqua-app'),
      );
    for (const element of page.all('aqua-context-menu:not([slot=path]) aqua-menu-item')) {
      const app = above(element, 'aqua-app');
      // Only the application in front has its standard menus, so those stand for every application's.
      const serves = (item: Element): boolean => !app || isBuiltIn(item) || (above(item, 'aqua-app') ?? app) === app;
      const known = new Set(inBar.filter(serves).flatMap(commandOf));
      if (commandOf(element).some((name) => known.has(name)) || wordsOf(element) === 'Help') continue;
      yield {
        element,
        message: `${nameOf(element)} is only in a contextual menu.`,
        mend: 'Add an item with the same name, value or command to the menu bar.',
      };
    }
  },
} satisfies Record<string, Rule>;
