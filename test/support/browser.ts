import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/**
 * One Chromium for a test file. The function opens a local file with the network off. Its `events` get every request
 * for anything but that file and the page's own memory, and every complaint of the browser.
 */
export const browser = () => {
  let launched;
  beforeAll(async () => {
    launched = await chromium.launch({
      executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
      args: ['--disable-background-networking'],
    });
  });
  afterAll(() => launched?.close());
  afterEach(() => Promise.all(launched.contexts().map((context) => context.close())));

  return async (file, hash = '', options = {}) => {
    const page = await launched.newPage({
      offline: true,
      viewport: { width: 1200, height: 900 },
      ...options,
    });
    const address = pathToFileURL(file).href;
    const events = [];
    page.on('request', (request) => {
      if (request.url().split('#')[0] !== address && !request.url().startsWith('blob:'))
        events.push(request.url());
    });
    page.on('console', (message) => events.push(message.text()));
    page.on('pageerror', (error) => events.push(error.message));
    page.setDefaultTimeout(60_000);
    await page.goto(address + hash);
    return { page, events };
  };
};
