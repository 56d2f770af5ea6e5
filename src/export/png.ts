export interface SheetCell {
  readonly image: HTMLCanvasElement;
  readonly caption: string;
}

const [GAP, CAPTION, MOST_PER_LINE] = [12, 26, 20];
/** Safari's limit on a canvas is 16.7 million pixels. */
const MOST_PIXELS = 12e6;

/** Captioned pictures of one shape, in a grid on white. */
export function contactSheet(cells: readonly SheetCell[]): Promise<Blob> {
  const aspect = cells[0].image.height / cells[0].image.width;
  const perLine =
    cells.length <= 6
      ? cells.length
      : Math.min(MOST_PER_LINE, Math.ceil(Math.sqrt(cells.length * 1.6)));
  const width = Math.floor(
    Math.min(
      cells.length <= 6 ? 400 : 160,
      Math.sqrt(MOST_PIXELS / cells.length / aspect) - CAPTION,
    ),
  );
  const height = Math.round(width * aspect);
  const sheet = new OffscreenCanvas(
    GAP + perLine * (width + GAP),
    GAP + Math.ceil(cells.length / perLine) * (height + CAPTION + GAP),
  );
  const context = sheet.getContext('2d');
  if (!context) throw new Error('The browser could not allocate a canvas. Lower k.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, sheet.width, sheet.height);
  Object.assign(context, {
    fillStyle: 'black',
    font: '16px Inter, sans-serif',
    textAlign: 'center',
  });
  cells.forEach(({ image, caption }, i) => {
    const left = GAP + (i % perLine) * (width + GAP);
    const top = GAP + Math.floor(i / perLine) * (height + CAPTION + GAP);
    context.drawImage(image, left, top, width, height);
    context.fillText(caption, left + width / 2, top + height + CAPTION - 6, width);
  });
  return sheet.convertToBlob({ type: 'image/png' });
}
