import { Contract } from '../../core/contract.js';

/** What a desktop and its Dock need of an application. */
export interface DeskApp {
  readonly name: string;
  readonly icon: string;
  readonly running: boolean;
  readonly persistent: boolean;
  launch(): void;
  quit(): unknown;
}

export const deskApps = new Contract<DeskApp>('desk-app');
