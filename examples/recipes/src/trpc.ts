import { isRefusal } from '@bouncer/core/adapter';
import { initTRPC, TRPCError } from '@trpc/server';
import { z } from 'zod';
import { bouncer, loadPost, type User } from './app';

const t = initTRPC.context<{ user: User | undefined }>().create();

const procedure = t.procedure.use(async ({ ctx, next }) => {
  const result = await next({ ctx: { mine: bouncer.forUser(ctx.user) } });
  const cause = result.ok ? undefined : result.error.cause;
  if (!isRefusal(cause)) return result;
  const code = cause.status === 401 ? 'UNAUTHORIZED' : cause.status === 404 ? 'NOT_FOUND' : 'FORBIDDEN';
  throw new TRPCError({ code, message: cause.message });
});

export const router = t.router({
  post: procedure.input(z.string()).query(async ({ ctx, input }) => {
    const post = await loadPost(input);
    await ctx.mine.authorize('post:view', { post });
    return post;
  }),
});
