/**
 * Decorators for properties that live in an attribute, as those of native elements do: both change at once, and a
 * default is never written. `scripts/manifest.mjs` knows them by name.
 */
import type { ReactiveElement } from 'lit';
import { warn } from './errors.js';
import { setAttribute } from './tree.js';

type Decorator = (prototype: ReactiveElement, key: string) => void;
type Reader = (value: string | null, reject: (valid: string) => void) => unknown;

const asText = (value: unknown): string | null => (value == null ? null : String(value));

function backed(read: Reader, name?: string, write = asText): Decorator {
  return (prototype, key) => {
    const attribute = name ?? key.replace(/[A-Z]/g, '-$&').toLowerCase();
    (prototype.constructor as typeof ReactiveElement).createProperty(key, { attribute, noAccessor: true });
    Object.defineProperty(prototype, key, {
      get(this: Element) {
        const value = this.getAttribute(attribute);
        return read(value, (valid) => warn(this, `${attribute}="${value}" is not valid. Use ${valid}.`));
      },
      set(this: Element, value: unknown) {
        setAttribute(this, attribute, write(value));
      },
    });
  };
}

export const text = (name?: string): Decorator => backed((value) => value ?? '', name);

/** What a value given to a boolean property means. Vue hands a bare attribute over as an empty string. */
export const isOn = (value: unknown): boolean => !!value || value === '';

export const flag = (name?: string): Decorator =>
  backed(
    (value) => value !== null,
    name,
    (value) => (isOn(value) ? '' : null),
  );

export const number = (fallback?: number, name?: string): Decorator =>
  backed((value, reject) => {
    if (!value?.trim()) return fallback;
    if (Number.isFinite(+value)) return +value;
    reject('a number');
    return fallback;
  }, name);

/** One of a few words. The first is the default. */
export const choice = (...values: string[]): Decorator =>
  backed((value, reject) => {
    const word = value?.toLowerCase();
    if (word && values.includes(word)) return word;
    if (word) reject(values.filter(Boolean).join(', '));
    return values[0];
  });
