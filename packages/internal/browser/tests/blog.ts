import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';
import { root } from '../../tooling/src/shell.js';
import { openPage } from './chromium';

/** Starts the built blog on a fresh database, as `npm start` does. */
async function startBlog() {
  const server = spawn(process.execPath, [join(root, 'examples/blog/dist/main.js')], {
    env: { ...process.env, PORT: '0', DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  for await (const line of createInterface(server.stdout)) {
    const url = /^The blog is at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error('The blog did not start');
}

export async function openBlog(options) {
  const url = await startBlog();
  const page = await openPage(url, options);
  await page.goto(url);
  const dialog = page.getByRole('dialog');

  async function send(who, method, path, body) {
    const response = await fetch(url + path, {
      method,
      headers: {
        'Content-Type': 'application/json',
        ...(who !== 'guest' && { Authorization: `Bearer ${who}` }),
      },
      body: JSON.stringify(body),
    });
    return { status: response.status, ...(response.status !== 204 && (await response.json())) };
  }

  return {
    page,
    dialog,
    send,
    /** All that is stored. */
    async readAll() {
      const [{ posts }, { comments }] = [
        await send('admin', 'GET', '/posts'),
        await send('admin', 'GET', '/comments'),
      ];
      return { posts, comments };
    },
    card: (title) => page.getByRole('article', { name: title, exact: true }),
    async viewAs(who) {
      await page.getByRole('radio', { name: who }).check();
      await page.locator('main[aria-busy=false]').waitFor();
    },
    async submit(label) {
      await button(dialog, label).click();
      await expect.poll(() => dialog.count()).toBe(0);
    },
  };
}

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });
