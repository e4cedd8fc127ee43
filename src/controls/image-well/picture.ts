/** Whether a file matches an `accept` list such as `image/*,.pict`. */
export function isAccepted({ name, type }: Pick<File, 'name' | 'type'>, accept: string): boolean {
  return accept
    .toLowerCase()
    .split(',')
    .map((entry) => entry.trim())
    .some((entry) => {
      if (entry.startsWith('.')) return name.toLowerCase().endsWith(entry);
      return entry.endsWith('/*') ? type.startsWith(entry.slice(0, -1)) : !!entry && type === entry;
    });
}

export function sizeInWords(bytes: number, locale: string | undefined): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const unit = ['byte', 'kilobyte', 'megabyte', 'gigabyte'][power];
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: 'unit',
    unit,
    maximumFractionDigits: 2,
    unitDisplay: power ? 'short' : 'long',
  });
}

/** Only an image element can draw SVG, and that needs `blob:` in a content security policy. */
async function decodeAsImage(file: File): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

const longestSide = 512;

/** A small copy of a picture file. Rejects if the browser cannot read it. */
export async function thumbnailOf(file: File): Promise<HTMLCanvasElement> {
  const source = await (file.type === 'image/svg+xml' ? decodeAsImage(file) : createImageBitmap(file));
  const [width, height] = [source.width || longestSide, source.height || longestSide];
  const scale = Math.min(1, longestSide / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(source, 0, 0, canvas.width, canvas.height);
  if ('close' in source) source.close();
  return canvas;
}
