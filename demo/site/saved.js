/** Choices that last from page to page. Where storage is refused, they last for one page. */
export function load(name) {
  try {
    return JSON.parse(localStorage.getItem(`aqua-elements-site/${name}`)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function save(name, value) {
  try {
    localStorage.setItem(`aqua-elements-site/${name}`, JSON.stringify(value));
  } catch {
    // The choice still holds on this page.
  }
}
