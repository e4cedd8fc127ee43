import { Contract } from '../../core/contract.js';

/** Offered by a desktop. An icon view that is its child has no field of its own, and keeps its icons in sight. */
export const backdrops = new Contract<true>('backdrop');
