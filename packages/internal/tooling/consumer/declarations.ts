// Compiled with `declaration: true`. Each export's type is inferred, so the compiler must be able to name it.
import * as core from '@bouncer/core';
import * as adapter from '@bouncer/core/adapter';
import * as testing from '@bouncer/core/testing';
import * as drizzle from '@bouncer/drizzle';
import * as express from '@bouncer/express';
import * as fastify from '@bouncer/fastify';
import * as hono from '@bouncer/hono';
import * as koa from '@bouncer/koa';
import * as kysely from '@bouncer/kysely';
import * as nest from '@bouncer/nest';
import Bouncer from 'bouncerjs';

// The compiler can name a framework's own types once the app imports it anywhere.
export type * as Nest from '@nestjs/common';
export type * as Drizzle from 'drizzle-orm';
export type { Router } from 'express';
export type * as Hono from 'hono';
export type { Context } from 'koa';
export type * as Kysely from 'kysely';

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
export const { activity, paramsOf } = guards.express;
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
export const parts = [
  { ...partsOf(core) },
  { ...partsOf(adapter) },
  { ...partsOf(testing) },
  { ...partsOf(koa) },
  { ...partsOf(hono) },
  { ...partsOf(nest) },
  { ...partsOf(drizzle) },
  { ...partsOf(kysely) },
] as const;
