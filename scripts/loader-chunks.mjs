/**
 * Entries that pages tend to use together. Left alone, Rollup makes a file for each distinct set of entries that share a
 * module, which is some sixty requests for a small desktop. Here a file holds what the same kits share.
 */
const kits = {
  button: ['button'],
  form: ['checkbox', 'text-field'],
  menus: ['menu'],
  window: ['window'],
  desktop: ['desktop', 'window', 'menu-bar', 'menu', 'dock', 'icon'],
};

/** Rollup's `manualChunks` for the loader's files. `input` has the entries' paths by their names. */
export function loaderChunks(input) {
  let modulesOf;
  return (id, { getModuleInfo }) => {
    modulesOf ??= new Map(Object.entries(input).map(([name, path]) => [name, importsOf(path, getModuleInfo)]));
    const users = [...modulesOf.keys()].filter((name) => modulesOf.get(name).has(id));
    // An entry defines a tag or a language, so it must not arrive with anything else.
    if (getModuleInfo(id).isEntry || users.length < 2) return undefined;
    const sharers = Object.keys(kits).filter((kit) => kits[kit].some((name) => users.includes(name)));
    return sharers.join('-') || undefined;
  };
}

/** A module and all that it imports, however deep. */
function importsOf(id, getModuleInfo) {
  const found = new Set([id]);
  for (const each of found) for (const imported of getModuleInfo(each).importedIds) found.add(imported);
  return found;
}
