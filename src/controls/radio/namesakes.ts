/** Radio buttons outside a group, ours and native, which are joined by their name, form and tree as in HTML. */
import { originOf } from '../../core/events.js';
import { isTag, isUpgraded } from '../../core/nodes.js';
import { Registry } from '../../core/registry.js';
import { rootOf } from '../../core/tree.js';
import type { AquaRadio } from './radio.js';

export type Radio = AquaRadio | HTMLInputElement;

/** What one button must know of its set. */
export interface Standing {
  namesakes: Radio[];
  isTabStop: boolean;
  /** One of them is required, and none is on. */
  isMissing: boolean;
}

const isOurs = (radio: Radio): radio is AquaRadio => !isTag(radio, 'input');

/** A button's whole set, in order. */
export function namesakesOf(radio: Radio): Radio[] {
  const named = `[name=${JSON.stringify(radio.name)}]`;
  const found = radio.name ? rootOf(radio).querySelectorAll<Radio>(`aqua-radio${named},input[type=radio]${named}`) : [];
  const namesakes = [...found].filter(
    (other) => (!isOurs(other) || (isUpgraded(other) && !other.group)) && other.form === radio.form,
  );
  return namesakes.includes(radio) ? namesakes : [radio];
}

export const isUsable = (radio: Radio): boolean =>
  !radio.hidden && !(isOurs(radio) ? radio.isDisabled : radio.disabled);

function tellStanding(namesakes: Radio[]): void {
  const checked = namesakes.find((radio) => radio.checked);
  const isMissing = !checked && namesakes.some((radio) => radio.required);
  // While none is on, Tab enters at either end, and leaves from the one that has focus.
  const stop = namesakes.find((radio) => radio.matches(':focus')) ?? (checked && isUsable(checked) && checked);
  for (const radio of namesakes.filter(isOurs))
    radio.takeStanding({ namesakes, isMissing, isTabStop: !stop || stop === radio });
}

/** Turns the others off if a button is on, and brings its set up to date, and the set that it has left. */
export function settleNamesakes(radio: Radio, former: Radio[] = []): void {
  const namesakes = namesakesOf(radio);
  const outvoted = radio.checked ? namesakes.filter((other) => other !== radio && other.checked) : [];
  for (const other of outvoted) {
    if (isOurs(other)) other.turnOff();
    else other.checked = false;
  }
  tellStanding(namesakes);
  const present = new Set(namesakes);
  const left = former.find((other) => !present.has(other));
  if (left) tellStanding(namesakesOf(left));
}

/** While a document has such buttons of ours, they hear of the user turning a native one on. */
export const namedRadios = new Registry<AquaRadio>({
  input(event) {
    const origin = originOf(event);
    if (isTag(origin, 'input') && origin.type === 'radio') settleNamesakes(origin);
  },
});
