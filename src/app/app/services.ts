import { TextPlace } from '../commands/text-editing.js';

export interface Service {
  /** Its item in every application's Services menu. */
  label: string;
  /** Gets the selected text. Text that it gives back replaces that. */
  run(text: string): string | undefined | void | Promise<string | undefined | void>;
}

/** Runs a service on the text that is selected where focus is. The user may go on to other things meanwhile. */
export async function runService(service: Service, focus: HTMLElement | undefined): Promise<void> {
  if (!focus) return;
  const place = new TextPlace(focus);
  const result = await service.run(place.text);
  if (typeof result === 'string' && place.open && place.intact) place.insert(result, 'insertReplacementText');
}
