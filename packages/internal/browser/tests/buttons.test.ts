import { expect, it } from 'vitest';
import { button, openBlog } from './blog';

// How many of the buttons each user is shown, so that a page with none cannot pass.
it.each([
  ['guest', 0],
  ['admin', 29],
  ['premium', 13],
  ['writer', 12],
  ['reader', 6],
  ['banned', 1],
])('shows %s only buttons that work, and hides only those that are refused', async (who, expectedCount) => {
  const { page, dialog, send, readAll, card, viewAs, submit } = await openBlog();
  const { posts, comments } = await readAll();
  const readPost = (id) => send('admin', 'GET', `/posts/${id}`);
  await viewAs(who);
  let count = 0;

  async function expectRefused(request) {
    const before = await readAll();
    expect((await send(who, ...request)).status, request.join(' ')).toBe(who === 'guest' ? 401 : 403);
    expect(await readAll()).toEqual(before);
  }
  async function useOrRefuse(control, request, use) {
    if ((await control.count()) === 0) return expectRefused(request);
    count++;
    await control.click();
    await use();
  }

  for (const { id, postId, body } of comments) {
    const row = card(posts.find((post) => post.id === postId).title).locator('.comment', { hasText: body });
    if ((await row.count()) === 0) await expectRefused(['GET', `/comments/${id}`]);
    await useOrRefuse(button(row, /^Delete/), ['DELETE', `/comments/${id}`], async () => {
      await submit('Delete');
      expect([await row.count(), (await send('admin', 'GET', `/comments/${id}`)).status]).toEqual([0, 404]);
    });
  }

  for (const { id, title } of posts) {
    const [post, path] = [card(title), `/posts/${id}`];
    if ((await post.count()) === 0) await expectRefused(['GET', path]);
    await useOrRefuse(
      post.getByLabel('Add a comment'),
      ['POST', `${path}/comments`, { body: 'Hi' }],
      async () => {
        await post.getByLabel('Add a comment').fill('Hello there');
        await button(post, 'Comment').click();
        await post.getByText(`${who} Hello there`).waitFor();
        expect((await readAll()).comments.at(-1)).toMatchObject({ postId: id, body: 'Hello there' });
      },
    );
    await useOrRefuse(button(post, 'Edit'), ['PATCH', path, { body: 'Edited' }], async () => {
      await dialog.getByLabel('Text').fill('Edited');
      await submit('Save');
      expect([await post.getByText('Edited').count(), (await readPost(id)).body]).toEqual([1, 'Edited']);
    });
    await useOrRefuse(button(post, 'Share'), ['PUT', `${path}/shares/1`], async () => {
      await dialog.getByLabel('editors').check();
      await dialog.getByLabel('reviewers').uncheck();
      await submit('Save');
      expect(await post.getByText('Shared with').allTextContents()).toEqual(['Shared with editors']);
      expect((await readPost(id)).shares).toEqual([{ teamId: 1 }]);
    });
    await useOrRefuse(button(post, 'Delete'), ['DELETE', path], async () => {
      await submit('Delete');
      expect([await post.count(), (await readPost(id)).status]).toEqual([0, 404]);
    });
  }

  for (const { id: categoryId } of (await send('guest', 'GET', '/demo/directory')).categories) {
    const title = `New in ${categoryId}`;
    const hasButton = await button(page, 'New post').count();
    if (hasButton) await button(page, 'New post').click();
    if (hasButton && (await dialog.locator(`option[value="${categoryId}"]`).count())) {
      count++;
      await dialog.getByLabel('Title').fill(title);
      await dialog.getByLabel('Category').selectOption(`${categoryId}`);
      await submit('Save');
      expect(await card(title).count()).toBe(1);
      expect((await readAll()).posts.at(-1)).toMatchObject({ title, categoryId });
    } else {
      if (hasButton) await submit('Cancel');
      await expectRefused(['POST', '/posts', { title, categoryId }]);
    }
  }
  expect(count).toBe(expectedCount);
});
