import { isRefusal } from '@bouncer/core/adapter';
import { initTRPC, TRPCError } from '@trpc/server';
import { z } from 'zod';
import { bouncer, loadPost, type User } from './app';

const t = initTRPC.context<{ user: User | undefined }>().create({
  // By default, tRPC sends any error's message, such as a failed query.
  errorFormatter: ({ shape, error }) =>
    error.code === 'INTERNAL_SERVER_ERROR' ? { ...shape, message: 'Something went wrong' } : shape,
});

const signedIn = t.procedure.use(async ({ ctx, next, type }) => {
  if (type === 'subscription')
    throw new Error('A subscription outlives cached answers; check with the bouncer itself');
  if (!ctx.user) throw new TRPCError({ code: 'UNAUTHORIZED' });
  const result = await next({ ctx: { mine: bouncer.forUser(ctx.user) } });
  const cause = result.ok ? undefined : result.error.cause;
  if (!isRefusal(cause)) return result;
  throw new TRPCError({ code: cause.status === 404 ? 'NOT_FOUND' : 'FORBIDDEN', message: cause.message });
});

export const router = t.router({
  post: signedIn.input(z.string()).query(async ({ ctx, input }) => {
    const post = await loadPost(input);
    await ctx.mine.authorize('post:view', { post });
    return post;
  }),
});
