import 'aqua-elements/types/svelte';
import type { SvelteHTMLElements } from 'svelte/elements';

// Svelte's templates have no way to expect an error, so this uses the types that they are checked against.
// @ts-expect-error: not one of its values
export const tabs: SvelteHTMLElements['aqua-tabs'] = { side: 'middle' };
// @ts-expect-error: not an array
export const table: SvelteHTMLElements['aqua-table'] = { items: 3 };
