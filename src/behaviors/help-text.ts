/** The words of each control's help tag. They describe a control of ours without an attribute on the page's element. */
export const helpTexts = new WeakMap<Element, string>();

export const descriptionOf = (host: Element): string | null => helpTexts.get(host) ?? host.ariaDescription;
