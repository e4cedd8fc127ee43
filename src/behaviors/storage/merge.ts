/** Applies what one tab has changed in a record to what other tabs have stored meanwhile. */
import { type StoredState, storedWords } from '../../core/store.js';

/** Tells a list's repeats apart, such as the spaces in a toolbar, by counting them. */
function keysOf(list: string[]): string[] {
  const counts = new Map<string, number>();
  return list.map((word) => {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    return `${counts.get(word)} ${word}`;
  });
}

const wordOf = (key: string): string => key.slice(key.indexOf(' ') + 1);

/** The most entries that stand in the same order in both lists. The others have been added or moved. */
function unmoved(before: string[], after: string[]): string[] {
  const runs: { end: number; keys: string[] }[] = [];
  const longest = (some: typeof runs): string[] =>
    some.reduce((best: string[], { keys }) => (keys.length > best.length ? keys : best), []);
  for (const key of after) {
    const end = before.indexOf(key);
    if (end >= 0) runs.push({ end, keys: [...longest(runs.filter((run) => run.end < end)), key] });
  }
  return longest(runs);
}

/** What we removed goes, and what we added or moved comes after the entry that it follows in our list. */
export function mergeLists(baseList: string[], ourList: string[], theirList: string[]): string[] {
  const [base, ours] = [keysOf(baseList), keysOf(ourList)];
  const stayed = unmoved(base, ours);
  const merged = keysOf(theirList).filter((key) => stayed.includes(key) || !(base.includes(key) || ours.includes(key)));
  let next = 0;
  for (const key of ours) {
    if (!stayed.includes(key)) merged.splice(next, 0, key);
    if (merged.includes(key)) next = merged.indexOf(key) + 1;
  }
  return merged.map(wordOf);
}

/** `base` is the state before our change. The fields in each of `groups` make sense only together, as x and y do. */
export function mergeStates(
  base: StoredState,
  ours: StoredState,
  theirs: StoredState,
  groups: string[][] = [],
): StoredState {
  const differs = (field: string): boolean => JSON.stringify(ours[field]) !== JSON.stringify(base[field]);
  const isNew = !Object.keys(theirs).length;
  const merged = { ...theirs };
  for (const field of Object.keys(ours)) {
    const changed = (groups.find((group) => group.includes(field)) ?? [field]).some(differs);
    const [ourList, theirList] = [storedWords(ours[field]), storedWords(theirs[field])];
    if (ourList && theirList) merged[field] = mergeLists(storedWords(base[field]) ?? [], ourList, theirList);
    // A list that has gone from a record was put back to its default there.
    else if (changed || (ourList ? isNew : theirs[field] === undefined)) merged[field] = ours[field];
  }
  return merged;
}
