import { Contract } from '../../core/contract.js';

export interface ViewCommand {
  enabled(): boolean;
  run(): void;
}

/** What a view does for an application's Edit menu, by the command's name. */
export const viewCommands = new Contract<Record<'select-all' | 'copy', ViewCommand>>('view-commands');
