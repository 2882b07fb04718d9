import { HOOK_GRACE_MS, type Stop } from '@bouncer/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';

export type HookArgs = [request: FastifyRequest, reply: FastifyReply];
export type Done = (error?: Error) => void;

/** Ends a request that may go no further. `done` is only ever given an Error. */
export function refuse(
  { error, refusal }: Stop<HookArgs>,
  request: FastifyRequest,
  reply: FastifyReply,
  done: Done,
): void {
  if (!refusal) return done(error);
  reply.headers(refusal.headers);
  if (!refusal.hook) return done(error);

  // Behind an async onSend hook, `reply.sent` stays false for a while after `send`.
  const { send, raw } = reply;
  const { statusCode } = raw;
  let hasSent = false;
  let timer: NodeJS.Timeout | undefined;
  const isAnswered = () => hasSent || reply.sent || raw.headersSent;
  reply.send = (...args) => {
    hasSent = true;
    clearTimeout(timer);
    return send.apply(reply, args);
  };
  // A reply is a thenable that waits for the response, so a hook that returned it unsent would hang.
  Reflect.set(reply, 'then', undefined);
  // Not reply.code(), which reply.redirect() would take for its own status.
  raw.statusCode = refusal.status;

  function passOn(thrown: Error): void {
    Reflect.deleteProperty(reply, 'then');
    if (isAnswered()) {
      if (thrown !== error)
        request.log.error({ err: thrown }, 'A refusal hook failed after it had responded');
      return;
    }
    if (raw.statusCode === refusal?.status) raw.statusCode = statusCode;
    done(thrown);
  }

  refusal.hook(request, reply).then((returned) => {
    // Returning the reply is Fastify's way to say "I will send later", as reply.sendFile() does.
    if (returned === reply && !isAnswered()) timer = setTimeout(passOn, HOOK_GRACE_MS, error);
    else passOn(error);
  }, passOn);
}
