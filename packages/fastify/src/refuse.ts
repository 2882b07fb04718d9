import { HOOK_GRACE_MS, type Stop, watchReply } from '@bouncer/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';

export type HookArgs = [request: FastifyRequest, reply: FastifyReply];
export type Done = (error?: Error) => void;

/** Refuses a request. `done` is only ever given an Error. */
export function refuse(
  { error, refusal }: Stop<HookArgs>,
  request: FastifyRequest,
  reply: FastifyReply,
  done: Done,
): void {
  if (!refusal) return done(error);
  reply.headers(refusal.headers);
  if (!refusal.hook) return done(error);

  const { raw } = reply;
  const { statusCode } = raw;
  const { isSent, release } = watchReply(reply, refusal.status);

  function passOn(thrown: Error): void {
    release();
    if (isSent()) {
      if (thrown !== error)
        request.log.error({ err: thrown }, 'A refusal hook failed after it had responded');
      return;
    }
    if (raw.statusCode === refusal?.status) raw.statusCode = statusCode;
    done(thrown);
  }

  refusal.hook(request, reply).then((returned) => {
    // Returning the reply is Fastify's way to say "I will send later", as reply.sendFile() does.
    if (returned !== reply || isSent()) return passOn(error);
    const timer = setTimeout(passOn, HOOK_GRACE_MS, error);
    raw.once('finish', () => clearTimeout(timer));
  }, passOn);
}
