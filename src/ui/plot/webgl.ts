/**
 * Browsers allow only a few WebGL contexts, and free one only when its canvas is collected. This
 * frees it now. False if the canvas can have none.
 */
export function releaseWebGl(canvas: HTMLCanvasElement): boolean {
  const context = canvas.getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

let isAvailable: boolean | undefined;

export const hasWebGl = (): boolean =>
  (isAvailable ??= releaseWebGl(document.createElement('canvas')));
