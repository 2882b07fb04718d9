import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

it('filters a million items through three batched assertions within a heap of 512 MB', {
  tags: ['soak'],
  timeout: 120_000,
}, async () => {
  const program = `
    const { batched, createBouncer } = require('@bouncer/core');
    const user = { id: 1 };
    const posts = Array.from({ length: 1e6 }, (_, id) => ({ id, ownerId: id % 10 }));
    createBouncer({
      assertions: {
        isOwn: (post, user) => post.ownerId === user.id,
        isShared: batched(async (calls) => calls.map(([post]) => post.id % 2 === 0)),
        isLive: batched(async (calls) => calls.map(() => true)),
        isRead: batched(async (calls) => calls.map(() => true)),
      },
      activities: {
        view: ({ user, post }) =>
          ['OR', ['isOwn', post, user], ['AND', ['isLive', post, user], ['isRead', user, post], ['isShared', post, user]]],
      },
    })
      .filter('view', posts, (post) => ({ user, post }))
      .then((allowed) => process.stdout.write(String(allowed.length)));`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=512', '-e', program],
    {
      cwd: import.meta.dirname,
    },
  );
  expect(stdout).toBe('600000');
});
