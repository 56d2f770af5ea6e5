import { coreTime } from './page.ts';

/** Bare gunzip and createImageBitmap, on as many workers as the page uses. No pixel is read. */
export async function decodeFloor(app, browser, archive) {
  const input = await app.page.evaluateHandle(() =>
    document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })),
  );
  await input.setInputFiles(archive);
  const decoder = `onmessage = async ({ data: files }) => {
    const lane = async () => { while (files.length) (await createImageBitmap(new Blob([files.pop()]), { colorSpaceConversion: 'none' })).close(); };
    await Promise.all(Array.from({ length: 10 }, lane));
    postMessage(0);
  }`;
  const before = await coreTime(browser);
  const total = await input.evaluate(async ({ files: [file] }, source) => {
    const started = performance.now();
    const script = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const workers = Array.from(
      { length: Math.min(2 * navigator.hardwareConcurrency, 8) },
      () => new Worker(script),
    );
    const gunzip = new DecompressionStream('gzip');
    const writer = gunzip.writable.getWriter();
    writer.write(await file.arrayBuffer());
    writer.close();
    const tar = await new Response(gunzip.readable).arrayBuffer();
    const jpegs = [];
    for (
      let at = 0, size;
      (size = parseInt(new TextDecoder().decode(new Uint8Array(tar, at + 124, 12)), 8)) >= 0;
      at += 512 + Math.ceil(size / 512) * 512
    ) {
      if (new Uint8Array(tar, at + 512, 1)[0] === 0xff)
        jpegs.push(tar.slice(at + 512, at + 512 + size));
    }
    const share = (worker, i) =>
      new Promise((resolve) => {
        worker.onmessage = resolve;
        const files = jpegs.filter((_, j) => j % workers.length === i);
        worker.postMessage(files, files);
      });
    await Promise.all(workers.map(share));
    return performance.now() - started;
  }, decoder);
  return { total, busy: (await coreTime(browser)) - before };
}
