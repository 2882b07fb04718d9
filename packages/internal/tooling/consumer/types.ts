// Compiled as ESM and as CJS in a project that has installed Bouncer. If the types did not resolve, the
// expected errors would be missing.
import { anyRow, createBouncer, createSnapshot, where } from '@bouncer/core';
import { createGate } from '@bouncer/core/adapter';
import { readSnapshot } from '@bouncer/core/client';
import { trackCoverage } from '@bouncer/core/testing';
import { toDrizzle } from '@bouncer/drizzle';
import { createGuard as forExpress } from '@bouncer/express';
import { createGuard as forFastify } from '@bouncer/fastify';
import { createGuard as forHono } from '@bouncer/hono';
import { createGuard as forKoa } from '@bouncer/koa';
import { toKysely } from '@bouncer/kysely';
import { Activity } from '@bouncer/nest';
import { toPrisma } from '@bouncer/prisma';
import { useCan } from '@bouncer/react';
import { toTypeOrm } from '@bouncer/typeorm';
import Bouncer from 'bouncerjs';

const bouncer = createBouncer({
  assertions: { isPublic: where<{ isPublic: boolean }>(() => ({ isPublic: true })) },
  activities: { view: ({ post }: { post: { isPublic: boolean } }) => ['isPublic', post] },
});

declare module '@bouncer/nest' {
  interface Register {
    bouncer: typeof bouncer;
  }
}

const snapshot = createSnapshot(bouncer, {}, { view: { post: anyRow } });

declare module '@bouncer/react' {
  interface Register {
    snapshot: Awaited<typeof snapshot>;
  }
}

const load = () => ({ post: { isPublic: true } });
forExpress(bouncer).activity('view', load);
Activity('view', load);
trackCoverage(bouncer).report().neverAsked.join();
bouncer.plan('view', { post: anyRow }).then((plan) => toKysely(plan, 'posts'));
new Bouncer({}).activity(null);

// @ts-expect-error no such activity
forExpress(bouncer).activity('edit', load);
// @ts-expect-error no such activity
forFastify(bouncer).activity('edit', load);
// @ts-expect-error no such activity
forKoa(bouncer).activity('edit', load);
// @ts-expect-error no such activity
forHono(bouncer).activity('edit', load);
// @ts-expect-error no such activity
Activity('edit', load);
// @ts-expect-error no table
toDrizzle({ kind: 'all' }, 'posts');
// @ts-expect-error no model
toPrisma({ kind: 'all' }, 'Post');
// @ts-expect-error no builder
toTypeOrm({ kind: 'all' }, 'posts');
// @ts-expect-error no framework
createGate(bouncer, {});
// @ts-expect-error no such activity
snapshot.then((json) => readSnapshot(json).can('edit', { isPublic: true }));
// @ts-expect-error no row
export const Edit = () => useCan('view');
