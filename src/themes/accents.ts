/** The middle step of each Platinum accent, which is all that a focus ring needs. `palettes.ts` has the rest. */
export const accentSteps =
  'azul:6686b7 bondi:308f91 copper:c63 crimson:c33 emerald:396 french-blue:669 gold:990 ' +
  'ivy:363 lavender:66c magenta:939 nutmeg:963 pistachio:b5e040 plum:969 poppy:f46f19 ' +
  'rose:966 sapphire:36f silver:777 sunny:e6c144 teal:477979 turquoise:09c ';

export const accentNames = (): string[] => accentSteps.match(/[^ ]+(?=:)/g) ?? [];
