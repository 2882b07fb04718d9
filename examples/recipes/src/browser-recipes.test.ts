import { anyRow, createBouncer, createSnapshot, where } from '@bouncer/core';
import { readSnapshot } from '@bouncer/core/client';
import { expect, it } from 'vitest';
import { createSSRApp, ref, watchSyncEffect } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { snapshotTag } from './snapshot-in-html';
import { usePermissions } from './vue';

const bouncer = createBouncer({
  assertions: { isOwn: where((user) => ({ owner: user.name })) },
  activities: { edit: ({ user, post }) => ['isOwn', post, user] },
});
const snapshotFor = (name) => createSnapshot(bouncer, { name }, { edit: { post: anyRow } });

it('shows a button in Vue, and follows a new snapshot', async () => {
  const snapshot = ref(await snapshotFor('a'));
  const { can } = usePermissions(snapshot);
  const app = createSSRApp({
    setup: () => ({ can, posts: [{ owner: 'a' }, { owner: 'b' }] }),
    template: `<p v-for="post in posts"><button v-if="can('edit', post)">{{ post.owner }}</button></p>`,
  });
  expect((await renderToString(app)).match(/<button>.*?</g)).toEqual(['<button>a<']);

  const answers = [];
  watchSyncEffect(() => answers.push(can('edit', { owner: 'a' })));
  snapshot.value = await snapshotFor('b');
  expect(answers).toEqual([true, false]);
});

it("keeps a user's text inside the script tag", async () => {
  const name = '</script><!--<script>';
  const [, json] = /^<script[^<>]*>([^<]*)<\/script>$/.exec(snapshotTag(await snapshotFor(name)));
  expect(readSnapshot(JSON.parse(json)).can('edit', { owner: name })).toBe(true);
});
