const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The red, green and blue of a colour, or of a background's own colour, as it is inside an element. */
export function channelsOf(value, inside) {
  const probe = inside.appendChild(document.createElement('span'));
  probe.style.background = value;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = getComputedStyle(probe).backgroundColor;
  canvas.fillRect(0, 0, 1, 1);
  probe.remove();
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

export const toHex = (channels) => `#${channels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;

function luminance(channels) {
  const [red, green, blue] = channels.map((level) =>
    level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of WCAG 2. */
export function contrast(...pair) {
  const levels = pair.map((channels) => luminance(channels) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
