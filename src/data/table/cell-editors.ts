/** What edits a cell, and how a cell's value reads. */
import { readNumber } from '../../behaviors/forms/numbers.js';
import { expectThat } from '../../core/errors.js';
import { localeOf } from '../../core/locale.js';
import { isHtmlElement } from '../../core/nodes.js';
import { sayWith } from '../../core/strings.js';
import { fieldOf, isObject, labelOf, textOf } from '../rows/items.js';
import type { Editor } from '../view/editing.js';
import { textEditor } from '../view/renaming.js';
import type { Column } from './columns.js';

const valueOf = (option: unknown): unknown => (isObject(option) ? option.value : option);

export function editorKindOf(
  { editor, options, key }: Column<unknown>,
  item: unknown,
): NonNullable<Column<unknown>['editor']> {
  const type = typeof fieldOf(item, key);
  return editor ?? (options ? 'popup' : type === 'boolean' ? 'checkbox' : type === 'number' ? 'number' : 'text');
}

/** A cell's value in words: for one of a column's `options`, its label. */
export function cellText({ key, options }: Column<unknown>, item: unknown, locale: string | undefined): string {
  const value = fieldOf(item, key);
  const option = Array.isArray(options) ? options.find((option) => valueOf(option) === value) : undefined;
  return option === undefined ? textOf(value, locale) : labelOf(option);
}

/** An empty field gives null. */
function numberEditor(host: Element, label: string, value: unknown): Editor {
  const locale = localeOf(host);
  const inFull = { useGrouping: false, maximumSignificantDigits: 17 };
  const editor = textEditor(
    host,
    label,
    typeof value === 'number' ? value.toLocaleString(locale, inFull) : textOf(value),
  );
  const { element } = editor;
  const read = (): unknown => (element.value.trim() ? Number(readNumber(element.value, locale) ?? NaN) : null);
  const example = (1234.5).toLocaleString(locale);
  element.inputMode = 'decimal';
  return {
    ...editor,
    read,
    problem: () =>
      Number.isNaN(read()) ? sayWith(host, '“{0}” is not a number. Write it like {1}.', element.value, example) : '',
  };
}

function checkboxEditor(host: Element, label: string, value: unknown): Editor {
  const element = host.ownerDocument.createElement('aqua-checkbox');
  Object.assign(element, { size: 'small', ariaLabel: label, checked: !!value });
  return { element, offersAtOnce: true, read: () => element.checked };
}

function popupEditor(host: Element, label: string, value: unknown, options: readonly unknown[]): Editor {
  const owner = host.ownerDocument;
  const element = Object.assign(owner.createElement('aqua-popup-button'), { size: 'small', ariaLabel: label });
  for (const option of options)
    element.append(Object.assign(owner.createElement('aqua-option'), { textContent: labelOf(option) }));
  const read = (): unknown => (element.selectedIndex < 0 ? value : valueOf(options[element.selectedIndex]));
  const opened = (): void => void (element.selectedIndex = options.findIndex((option) => valueOf(option) === value));
  return { element, offersAtOnce: true, read, opened };
}

/** The author's element gives its `value`, and objects with its `validationMessage`. */
function ownEditor(element: unknown, label: string): Editor {
  expectThat(isHtmlElement(element), '<aqua-table> editor', 'to be given an element', element);
  if (!element.hasAttribute('aria-labelledby')) element.ariaLabel ??= label;
  const field = fieldOf(element, 'type') === 'checkbox' ? 'checked' : 'value';
  return { element, read: () => fieldOf(element, field), problem: () => textOf(fieldOf(element, 'validationMessage')) };
}

export function editorFor(host: Element, column: Column<unknown>, item: unknown): Editor {
  const kind = editorKindOf(column, item);
  const value = fieldOf(item, column.key);
  const label = column.label || column.key;
  if (typeof kind === 'function') return ownEditor(kind(item), label);
  if (kind === 'number') return numberEditor(host, label, value);
  if (kind === 'checkbox') return checkboxEditor(host, label, value);
  if (kind === 'popup') return popupEditor(host, label, value, column.options ?? []);
  return textEditor(host, label, textOf(value, localeOf(host)));
}
