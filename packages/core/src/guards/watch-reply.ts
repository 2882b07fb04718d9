// What core knows of Fastify's reply and Express's response. The adapters for Fastify and Nest both need it.

/** The part of a Fastify reply, or of an Express response, that shows whether it has been sent. */
type Reply = {
  send(...args: never): unknown;
  readonly sent?: boolean;
  readonly headersSent?: boolean;
  readonly raw?: { readonly headersSent: boolean };
};

/**
 * Prepares a reply for a refusal hook, and watches whether the hook sends it. Call `release` once the hook is done.
 *
 * @example
 * const { isSent, release } = watchReply(reply, refusal.status);
 */
export function watchReply(reply: Reply, status: number): { isSent(): boolean; release(): void } {
  const { send, raw = reply } = reply;
  // Behind an async onSend hook, Fastify's `sent` stays false for a while after `send`.
  let wasSendCalled = false;
  reply.send = (...args) => {
    wasSendCalled = true;
    return Reflect.apply(send, reply, args);
  };
  // Fastify's reply is a thenable that waits for the response, so a hook that returned it unsent would hang.
  Reflect.set(reply, 'then', undefined);
  // A hook that sends only a body must not send a 200. Not `reply.code()`, which `redirect()` would keep.
  Object.assign(raw, { statusCode: status });
  return {
    isSent: () => wasSendCalled || reply.sent === true || raw.headersSent === true,
    release: () => void Reflect.deleteProperty(reply, 'then'),
  };
}
