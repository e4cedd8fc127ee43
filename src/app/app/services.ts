import { insertText, isWritable, selectedText } from '../commands/edit-commands.js';

export interface Service {
  /** Its item in every application's Services menu. */
  label: string;
  /** Gets the selected text. Text that it gives back replaces that. */
  run(text: string): string | undefined | void | Promise<string | undefined | void>;
}

/** Runs a service on the text that is selected where `user.focus` is. */
export async function runService(service: Service, user: { readonly focus: HTMLElement | undefined }): Promise<void> {
  const { focus } = user;
  const given = selectedText(focus);
  const result = await service.run(given);
  // The user may have gone on to other things meanwhile.
  const unchanged = focus === user.focus && selectedText(focus) === given;
  if (typeof result === 'string' && unchanged && isWritable(focus)) insertText(focus as HTMLElement, result);
}
