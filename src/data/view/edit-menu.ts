import { Contract } from '../../core/contract.js';

export interface ViewCommand {
  enabled(): boolean;
  run(): void;
}

/** What a view does for an application's Edit menu. */
export const viewCommands = new Contract<Record<'selectAll' | 'copy', ViewCommand>>('view-commands');
