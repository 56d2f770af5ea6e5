/** An image cannot use the page's fonts, so it gets its own copy of the rule that the build wrote. */
export function withTypeface(svg: string): string {
  const rule = document.getElementById('typeface')?.textContent ?? '';
  return svg.replace(/<svg[^>]*>/, (tag) => `${tag}<style><![CDATA[${rule}]]></style>`);
}

export async function toPng(svg: string, scale: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(scale * image.width, scale * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
