// Compiled with `declaration: true`. Each export's type is inferred, so the compiler must be able to name it.
import * as core from '@bouncer/core';
import * as adapter from '@bouncer/core/adapter';
import * as client from '@bouncer/core/client';
import * as testing from '@bouncer/core/testing';
import * as drizzle from '@bouncer/drizzle';
import * as express from '@bouncer/express';
import * as fastify from '@bouncer/fastify';
import * as hono from '@bouncer/hono';
import * as koa from '@bouncer/koa';
import * as kysely from '@bouncer/kysely';
import * as nest from '@bouncer/nest';
import * as prisma from '@bouncer/prisma';
import * as react from '@bouncer/react';
import * as spicedb from '@bouncer/spicedb';
import * as typeorm from '@bouncer/typeorm';
import Bouncer from 'bouncerjs';

// The compiler can name a framework's own types once the app imports it anywhere.
export type * as Nest from '@nestjs/common';
export type * as Drizzle from 'drizzle-orm';
export type { Router } from 'express';
export type * as Hono from 'hono';
export type { Context } from 'koa';
export type * as Kysely from 'kysely';
export type { ReactNode } from 'react';
export type * as TypeOrm from 'typeorm';

export interface Post {
  ownerId: number;
  tags: string[] | null;
  shares: { teamId: number }[];
}

export const onPost = core.where<Post>();
export const assertions = {
  isOwn: onPost((id: number) => ({ ownerId: id })),
  isTagged: core.where<Post>(() => ({ tags: { ne: null } })),
  isRead: core.batched(async (calls: [Post][]) => calls.map(() => true)),
  isOld: core.fromCallback<[Post]>((_post, callback) => callback()),
  isNever: () => core.deny('Never'),
};
export const define = core.activitiesFor<typeof assertions, { post: Post }>();
export const group = define({ view: ({ post }) => ['isRead', post], list: () => true });
export const open = core.allowGuests(() => true);
export const row = core.anyRow;
export const bouncer = core.createBouncer({ assertions, activities: { group, open } });
export const { check, plan, filter, explain, authorize, permittedActivities, activityNames } = bouncer;
export const { canPerformActivity, canPerformActivitySync } = bouncer;
export const denied = async () => {
  const decision = await check('open', {});
  return decision.outcome === 'denied' ? decision : undefined;
};
export const nested = core.around(
  define({
    any: ({ post }) => core.viaSome(post, 'shares', () => core.can('group:view', { post })),
  }),
  (rule) => ['AND', rule],
);
export const isReader = spicedb.spiceDbPermission<Post, { id: string }>(null as never, {
  resourceType: 'post',
  permission: 'read',
  subjectType: 'user',
});
export const isLate = onPost(async (id: number) => ({ ownerId: id }));
export const seats = { lt: core.field('seats'), gt: core.decimal('1') };
export const planned = bouncer.plan('group:view', { post: row });
export const mine = bouncer.forUser({ id: 1 });
export const { forget, check: checkMine, plan: planMine } = mine;
export const picked = (post: Post) => core.pickFields(mine, 'group', post, { post });
export const roles = core.defineRoles({ viewer: [], author: ['viewer'] });
export const snapshotFor = () => core.createSnapshot(bouncer, 1, { 'group:view': { post: row }, open: {} });
export const read = async () => client.readSnapshot(await snapshotFor());
export const readCan = async () => (await read()).can;
export const report = testing.trackCoverage(bouncer).report();
export const { neverAllowed } = report;
export const gate = adapter.createGate(bouncer, {}, { user: () => 1, routeParams: () => ({}) });
export const { checkpoint } = gate;

export const guards = {
  express: express.createGuard(bouncer),
  fastify: fastify.createGuard(bouncer),
  koa: koa.createGuard(bouncer),
  hono: hono.createGuard(bouncer),
};
export const methods = [
  { ...guards.express },
  { ...guards.fastify },
  { ...guards.koa },
  { ...guards.hono },
] as const;
export const { activity, paramsOf, bouncerOf } = guards.express;
export const old = new Bouncer();
export const { activity: oldActivity, getActivity, assertions: oldAssertions } = old;

/**
 * The parameters and the result of every function that a package exports. The Express and Fastify adapters are left
 * out: their options spell out types from the framework's own dependencies, which pnpm hides from an app.
 */
declare function partsOf<Package>(exports: Package): {
  [Name in keyof Package]: Package[Name] extends (...args: infer Args) => infer Result
    ? [Args, Result]
    : never;
};
export const coreParts = { ...partsOf(core) };
export const adapterParts = { ...partsOf(adapter) };
export const clientParts = { ...partsOf(client) };
export const reactParts = { ...partsOf(react) };
export const testingParts = { ...partsOf(testing) };
export const koaParts = { ...partsOf(koa) };
export const honoParts = { ...partsOf(hono) };
export const nestParts = { ...partsOf(nest) };
export const drizzleParts = { ...partsOf(drizzle) };
export const kyselyParts = { ...partsOf(kysely) };
export const prismaParts = { ...partsOf(prisma) };
export const typeormParts = { ...partsOf(typeorm) };
