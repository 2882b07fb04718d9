import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { findFolderOf } from '../../tooling/src/shell.js';

const folder = findFolderOf('chromium', []);
const executablePath = process.env.CHROMIUM_PATH ?? (folder && join(folder, 'chromium'));
if (!executablePath) throw new Error('These tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.');

const browser = await chromium.launch({
  executablePath,
  args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
});
afterAll(() => browser.close());

/** A page for one test, which fails if the page throws, or asks for anything that is not under `origin`. */
export async function openPage(origin, options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
  );
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(route.request().url());
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** What axe finds: missing labels, low contrast and the like. */
export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const visibleLines = async (locator) =>
  (await locator.allInnerTexts()).flatMap((text) => text.split('\n'));
