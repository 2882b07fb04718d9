import { expect, it } from 'vitest';
import { button, openBlog } from './blog';
import { accessibilityFaults, visibleLines } from './chromium';

it("shows a refusal's message and changes nothing, when the snapshot has gone stale", async () => {
  const { page, dialog, send, readAll, viewAs, submit } = await openBlog();
  await viewAs('writer');
  await send('writer', 'POST', '/posts', { title: 'From another tab', categoryId: 3 });
  const before = await readAll();
  await button(page, 'New post').click();
  await dialog.getByLabel('Title').fill('One too many');
  await button(dialog, 'Save').click();
  await expect
    .poll(() => dialog.getByRole('alert').textContent())
    .toBe('You have reached the limit of 3 posts (403)');
  expect(await readAll()).toEqual(before);
  await submit('Cancel');
  expect(await button(page, 'New post').count()).toBe(0);
});

it('draws the evaluated rule in words, and shows that the route refuses too', async () => {
  const { page, dialog, readAll, card, viewAs } = await openBlog();
  const before = await readAll();
  await viewAs('reader');
  expect(await page.locator('aside pre').first().textContent()).toMatch(
    /^select .*\nwhere .*"is_public".*exists/s,
  );
  await button(card('Hello, world'), /^Why.*Hello/).click();
  await dialog.getByLabel('Delete').check();
  await expect
    .poll(() => visibleLines(dialog.locator('.tree')))
    .toEqual([
      'post:delete ✗ denied',
      'AND ✗ denied',
      'OR ✗ denied',
      'post:belongsToUser ✗ denied',
      'user:isAdmin ✗ denied',
      'That post is not yours',
      'user:isNotBanned ○ skipped',
    ]);
  await button(dialog, 'Send it anyway').click();
  await dialog.getByText('That post is not yours (403)').waitFor();
  expect(await readAll()).toEqual(before);
  expect(await page.getByText('For the demo only').count()).toBe(2);
});

it('keeps what users typed as text', async () => {
  const { page, dialog, send, card, viewAs } = await openBlog();
  const text = '</script><img src=x onerror="document.title=1"><b>&amp;</b>';
  const { id } = await send('writer', 'POST', '/posts', { title: text, body: text, categoryId: 3 });
  await send('writer', 'POST', `/posts/${id}/comments`, { body: text });
  await viewAs('writer');
  expect(await card(text).getByText(text).count()).toBe(3);
  await button(card(text), /^Why.*script/).click();
  expect(await dialog.getByRole('heading').textContent()).toContain(text);
  expect(await page.locator('img, b').count()).toBe(0);
});

it("never shows a slow answer for one user as another's", async () => {
  const { page, card, viewAs } = await openBlog();
  await viewAs('guest');
  const held = new Promise((resolve) => page.route('**/permissions', resolve, { times: 1 }));
  await page.getByRole('radio', { name: 'admin' }).check();
  const route = await held;
  await viewAs('writer');
  await Promise.all([page.waitForEvent('requestfinished'), route.continue()]);
  await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)))');
  expect([await card('A private draft').count(), await card('Notes to self').count()]).toEqual([1, 0]);
});

it('loses neither a failure nor what is typed while a request is under way', async () => {
  const { page, dialog, card, viewAs } = await openBlog();
  const hold = (path) => new Promise((resolve) => page.route(path, resolve, { times: 1 }));
  const post = card('Hello, world');
  await viewAs('writer');

  const saving = hold('**/posts/1');
  await button(post, 'Edit').click();
  await button(dialog, 'Save').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator('dialog').count()).toBe(0);
  await (await saving).abort();
  await page.getByText('Could not reach the blog').waitFor();

  const commenting = hold('**/posts/1/comments');
  await post.getByLabel('Add a comment').fill('one');
  await button(post, 'Comment').click();
  await post.getByLabel('Add a comment').fill('two');
  await (await commenting).continue();
  await post.getByText('writer one').waitFor();
  expect(await post.getByLabel('Add a comment').inputValue()).toBe('two');
});

it('works by keyboard alone', async () => {
  const { page, dialog, card } = await openBlog();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const expectFocusOn = (text) => expect.poll(() => page.locator(':focus').textContent()).toBe(text);
  await card('Hello, world').waitFor();
  await press('Tab', 'ArrowRight', 'ArrowRight');
  await card('Notes to self').waitFor();
  await press('Tab', 'Enter');
  await dialog.waitFor();
  await page.keyboard.type('By keyboard');
  await press('Enter');
  await card('By keyboard').waitFor();
  await expectFocusOn('New post');

  await press('Tab', 'Tab', 'Tab', 'Enter');
  await dialog.waitFor();
  await press('Escape');
  await expectFocusOn('Edit');
  await press('Tab', 'Tab', 'Enter');
  await dialog.waitFor();
  await press('Tab', 'Enter');
  await expectFocusOn('4 posts');
});

it.each([
  ['a desktop', { viewport: { width: 1280, height: 800 } }],
  ['a small phone, in the dark', { viewport: { width: 320, height: 640 }, colorScheme: 'dark' }],
])('fits %s, and passes the accessibility checks', async (_, options) => {
  const { page, dialog, send, viewAs } = await openBlog(options);
  await send('writer', 'PATCH', '/posts/1', { title: 'W'.repeat(200) });
  await viewAs('premium');
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, /^Why.*writing/).click();
  await dialog.locator('.tree').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  for (const element of [page.locator('html'), dialog])
    expect(await element.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
