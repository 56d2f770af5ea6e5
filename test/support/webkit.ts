import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findOnPath } from './programs.ts';

/** CI installs WebKitGTK's driver, so there its absence is a failure. */
export const NO_WEBKIT =
  !(findOnPath('WebKitWebDriver') && findOnPath('xvfb-run')) && !process.env.CI;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK on a virtual screen, driven by plain WebDriver. Playwright cannot drive this build. */
export class WebKit {
  static async start() {
    const port = await freePort();
    // The driver ends when its input closes, so neither it nor the screen outlives the tests.
    const script = `WebKitWebDriver --host=127.0.0.1 --port=${port} & read line; kill $!`;
    const screen = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x900x24', 'sh', '-c', script], {
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    await once(screen, 'spawn');
    const webkit = new WebKit(screen, `http://127.0.0.1:${port}`);
    const status = () => webkit.send('GET', '/status').catch(() => null);
    await expect.poll(status, { timeout: 60_000 }).toMatchObject({ ready: true });
    const { sessionId } = await webkit.send('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 90_000 } } },
    });
    webkit.address += `/session/${sessionId}`;
    await webkit.send('POST', '/window/rect', { width: 1366, height: 806 });
    return webkit;
  }

  constructor(screen, address) {
    this.screen = screen;
    this.address = address;
  }

  async stop() {
    try {
      await this.send('DELETE', '');
    } finally {
      this.screen.stdin.end();
    }
  }

  async send(method, path, body) {
    const response = await fetch(this.address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  goto = (url) => this.send('POST', '/url', { url });
  reload = () => this.send('POST', '/refresh', {});

  /** Runs `action` in the page. Its arguments and its result are JSON. */
  evaluate = (action, ...args) =>
    this.send('POST', '/execute/sync', { script: `return (${action})(...arguments)`, args });

  /** Waits until `find`, run in the page, gives something, and returns that. */
  async until(find, ...args) {
    let found;
    const look = async () => (found = await this.evaluate(find, ...args));
    await expect
      .poll(look, { message: `${find} ${args}`, timeout: 90_000, intervals: [150] })
      .toBeTruthy();
    return found;
  }

  /** The WebDriver path of the first element that matches `selector` and whose text starts so. */
  async element(selector, text = '') {
    const found = await this.until(
      (selector, text) =>
        [...document.querySelectorAll(selector)].find(({ textContent }) =>
          textContent.startsWith(text),
        ),
      selector,
      text,
    );
    return `/element/${Object.values(found)[0]}`;
  }

  async click(selector, text) {
    await this.send('POST', `${await this.element(selector, text)}/click`, {});
  }

  /** Waits for the load, every plot and every job. It fails with the page's own message. */
  async settled() {
    const outcome = await this.until(() => {
      const state = document.querySelector('main')?.dataset.state;
      if (state === 'error') return document.querySelector('[role=alert]').textContent;
      const busy = document.querySelector('.waiting, [data-plot=waiting], [aria-busy=true]');
      return (
        !busy && document.querySelector('[role=tabpanel], .lesson') && state === 'ready' && state
      );
    });
    expect(outcome).toBe('ready');
  }

  async open(url, paths) {
    await this.goto(url);
    await this.send('POST', `${await this.element('#open-files')}/value`, {
      text: paths.join('\n'),
    });
    await this.settled();
  }

  /** The file of an item in Export. WebDriver has no downloads, so it is taken from its link. */
  async download(item) {
    await this.evaluate(() => {
      window.downloaded = null;
      const blobs = new Map();
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => {
        const url = createObjectURL(blob);
        blobs.set(url, blob);
        return url;
      };
      HTMLAnchorElement.prototype.click = function () {
        const reader = new FileReader();
        reader.onload = () => (window.downloaded = reader.result);
        reader.readAsDataURL(blobs.get(this.href));
      };
    });
    await this.click('.actions .primary');
    await this.click('[role=menuitem]', item);
    return Buffer.from((await this.until(() => window.downloaded)).split(',')[1], 'base64');
  }

  summary = async () => JSON.parse(await this.download('summary.json'));
}
