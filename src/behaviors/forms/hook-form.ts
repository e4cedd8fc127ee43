import { reactPropsKey } from '../../core/react-props.js';

/**
 * React calls a native field's `onChange` at each key, and a custom element's only at `change`. react-hook-form counts
 * on the first, and shows itself by giving one function as both `onChange` and `onBlur`.
 */
export function tellHookForm(field: Element): void {
  const key = reactPropsKey(field);
  const { onChange, onBlur } = key ? Reflect.get(field, key) : {};
  if (onChange && onChange === onBlur) onChange({ type: 'change', target: field, currentTarget: field });
}
