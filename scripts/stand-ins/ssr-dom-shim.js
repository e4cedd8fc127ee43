// Lit's build for Node falls back on these. A single file has only to import there, not to render.
export class HTMLElement {}
export const customElements = undefined;
