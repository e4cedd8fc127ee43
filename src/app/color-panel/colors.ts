import { clamp } from '../../core/geometry.js';

/** Colours as `#rrggbb`, and as hue (degrees), saturation and brightness (0 to 1). */
export type Hsb = [hue: number, saturation: number, brightness: number];

export const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
export const hexOf = (channels: number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;

/** Any opaque CSS colour as `#rrggbb`; undefined if the text is none. */
export function readColor(text: string): string | undefined {
  const colour = /^([\da-f]{3}){1,2}$/i.test(text.trim()) ? `#${text.trim()}` : text;
  if (/^#[\da-f]{6}$/i.test(colour)) return colour.toLowerCase();
  if (!CSS.supports('color', colour) || /var\(|currentcolor|inherit|initial|unset|revert/i.test(colour))
    return undefined;
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return undefined;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return hexOf([...context.getImageData(0, 0, 1, 1).data].slice(0, 3));
}

export function toHsb(hex: string): Hsb {
  const [red = 0, green = 0, blue = 0] = channelsOf(hex);
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  const sixth =
    most === red ? (green - blue) / range : most === green ? 2 + (blue - red) / range : 4 + (red - green) / range;
  return [range ? (sixth * 60 + 360) % 360 : 0, most ? range / most : 0, most / 255];
}

export function fromHsb([hue, saturation, brightness]: Hsb): string {
  const channel = (start: number): number => {
    const turn = (start + hue / 60) % 6;
    return 255 * brightness * (1 - saturation * clamp(Math.min(turn, 4 - turn), 0, 1));
  };
  return hexOf([5, 3, 1].map(channel));
}
