import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { anyRow, createBouncer, createSnapshot, where } from '@bouncer/core';
import { BouncerProvider, Can, useCan, usePermissions } from '@bouncer/react';
import { createElement as h, version } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';

const bouncer = createBouncer({
  assertions: { isOwn: where((user) => ({ ownerId: user.id })) },
  activities: { edit: ({ user, post }) => ['isOwn', post, user], write: () => true },
});
const snapshotFor = (user) => createSnapshot(bouncer, user, { edit: { post: anyRow }, write: {} });
const render = (snapshot, ...children) => renderToStaticMarkup(h(BouncerProvider, { snapshot }, ...children));
const editButton = (row) => h(Can, { activity: 'edit', row, fallback: 'locked;' }, 'edit;');

it('runs on the version that the manual names', () => {
  expect(version).toMatch(process.env.MAJORS === 'previous' ? /^18\.3\./ : /^19\.3\./);
});

it.each([
  [{ id: 1 }, 'edit;locked;write;true'],
  [{ id: 2 }, 'locked;edit;write;false'],
  [undefined, 'locked;locked;false'],
])('renders on a server what %j may do', async (user, html) => {
  const Hook = () => String(useCan('edit', { ownerId: 1 }));
  const page = [
    editButton({ ownerId: 1 }),
    editButton({ ownerId: 2 }),
    h(Can, { activity: 'write' }, 'write;'),
    h(Hook),
  ];
  expect(render(await snapshotFor(user), ...page)).toBe(html);
});

it('answers no, and shows what is loading, until there is a snapshot', async () => {
  const Hooks = () => `${useCan('write')},${usePermissions().canSome('edit')};`;
  const waiting = (row) => h(Can, { activity: 'edit', row, loading: 'wait;', fallback: 'locked;' }, 'edit;');
  const page = [h(Hooks), waiting({ ownerId: 1 }), editButton({ ownerId: 2 })];
  expect(render(undefined, ...page, waiting(undefined))).toBe('false,false;wait;wait;');
  expect(render(await snapshotFor({ id: 1 }), ...page)).toBe('true,true;edit;locked;');
});

it('answers from the nearest provider', async () => {
  const inner = h(BouncerProvider, { snapshot: await snapshotFor(undefined) }, editButton({ ownerId: 1 }));
  expect(render(await snapshotFor({ id: 1 }), inner, editButton({ ownerId: 1 }))).toBe('locked;edit;');
});

it('throws on a mistake, and does not show the fallback', async () => {
  const snapshot = await snapshotFor({ id: 1 });
  expect(() => renderToStaticMarkup(editButton({ ownerId: 1 }))).toThrow('put a <BouncerProvider> above');
  expect(() => render(null, 'page')).toThrow('the result of createSnapshot()');
  expect(() => render(snapshot, editButton(undefined))).toThrow('The row for "edit" must be an object');
  expect(() => render(snapshot, editButton({}))).toThrow('no "ownerId"');
  expect(() => render(snapshot, h(Can, { activity: 'eidt' }))).toThrow('not in the snapshot');
});

it.each(['.js', '.cjs'])('is marked as a client component in its %s build', (extension) => {
  const file = createRequire(import.meta.url)
    .resolve('@bouncer/react')
    .replace(/\.cjs$/, extension);
  expect(readFileSync(file, 'utf8')).toMatch(/^("use strict";\s*)?"use client";/);
});
