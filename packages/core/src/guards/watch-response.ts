// Holding back a response whose handler has not taken its plan.
import { ignoreRejection, tagOf } from '../support/values';

/** The part of a `ServerResponse` that this needs. HTTP/2's has it too. */
type NodeResponse = {
  statusCode: number;
  readonly headersSent: boolean;
  getHeaders(): Record<string, unknown>;
  setHeader(name: string, value: never): unknown;
  removeHeader(name: string): unknown;
  writeHead(...args: never): unknown;
  write(...args: never): unknown;
  end(...args: never): unknown;
  writeEarlyHints?(...args: never): unknown;
};

type WithHeaders = Pick<NodeResponse, 'getHeaders' | 'removeHeader'>;

type FastifyReply = WithHeaders & {
  readonly raw: NodeResponse;
  readonly statusCode: number;
  send(payload?: unknown): unknown;
};

type FindError = (status: number) => Error | undefined;

/**
 * Gives a function that puts the headers back as they are now. A handler's headers may tell of rows, as a count does.
 *
 * @example
 * const restoreHeaders = saveHeaders(reply, (name, value) => reply.header(name, value));
 */
export function saveHeaders(target: WithHeaders, set: (name: string, value: never) => unknown): () => void {
  // Cookies are appended to their array in place.
  const saved = Object.entries(target.getHeaders()).map(
    ([name, value]) => [name, Array.isArray(value) ? [...value] : value] as const,
  );
  return () => {
    for (const name of Object.keys(target.getHeaders())) target.removeHeader(name);
    for (const [name, value] of saved) set(name, value as never);
  };
}

/**
 * Asks `findError` just before anything is sent. If it gives an error, that is reported, the client gets a 500, and
 * all that the handler writes is dropped.
 *
 * @example
 * watchResponse(res, (status) => gate.untakenPlan(req, status), console.error);
 */
export function watchResponse(
  response: NodeResponse | FastifyReply,
  findError: FindError,
  report: (error: Error) => void,
): void {
  const raw = 'raw' in response ? response.raw : response;
  const restoreHeaders = saveHeaders(response, (name, value) => raw.setHeader(name, value));
  const { writeHead, write, end, writeEarlyHints } = raw;
  let state: 'watching' | 'open' | 'dropping' = 'watching';

  function refuse(error: Error): void {
    // What is called from here may call the patched methods.
    state = 'open';
    const body = raw.headersSent ? '' : 'Internal Server Error';
    if (body) {
      // In Fastify 5.6, a reply does not remove what was set on its raw response.
      for (const name of Object.keys(raw.getHeaders())) raw.removeHeader(name);
      restoreHeaders();
      for (const name of ['content-encoding', 'transfer-encoding', 'etag']) raw.removeHeader(name);
      // With a length, there is no place for the handler's trailers.
      const headers = {
        'content-type': 'text/plain; charset=utf-8',
        'content-length': body.length,
        'cache-control': 'no-store',
      };
      for (const [name, value] of Object.entries(headers)) raw.setHeader(name, value as never);
      // A status text of the handler's must not go out either. HTTP/2 has none, and warns if it is touched.
      if (Object.hasOwn(raw, 'statusMessage')) Object.assign(raw, { statusMessage: undefined });
      raw.statusCode = 500;
      Reflect.apply(writeHead, raw, [500]);
    }
    Reflect.apply(end, raw, [body]);
    state = 'dropping';
    report(error);
  }

  /** Whether what the handler sends with this status is dropped. */
  function isRefused(status: number): boolean {
    const error = state === 'watching' && findError(status);
    if (error) refuse(error);
    return state === 'dropping';
  }

  for (const [name, method] of Object.entries({ writeHead, write, end })) {
    Reflect.set(raw, name, (...args: unknown[]) => {
      if (!isRefused(name === 'writeHead' ? Number(args[0]) : raw.statusCode)) {
        state = 'open';
        return Reflect.apply(method, raw, args);
      }
      const callback = args.at(-1);
      if (typeof callback === 'function') Promise.resolve().then(() => callback());
      // False stops a stream that is piped here.
      return name !== 'write' && raw;
    });
  }
  // Hints may name rows, and a client can do without them.
  raw.writeEarlyHints = (...args) => findError(200) || writeEarlyHints?.apply(raw, args);

  if (!('raw' in response)) return;
  const { send } = response;
  // Before Fastify's onSend hooks, which may cache the payload or add the handler's cookies. The error does not go to
  // the app's handler, since while that is at work a second `send` would pass for its response.
  response.send = (payload) => {
    const status =
      tagOf(payload) === 'Response' ? (payload as { status: number }).status : response.statusCode;
    if (!isRefused(payload instanceof Error ? 500 : status)) return send.call(response, payload);
    discard(payload);
    return response;
  };
}

/** Closes a stream that nobody will read: one of Node's or of the web's, or the body of a `Response`. */
function discard(payload: unknown): void {
  const stream = Object(tagOf(payload) === 'Response' ? Object(payload).body : payload);
  if (typeof stream.pipe === 'function') stream.on('error', () => {}).destroy?.();
  else if (tagOf(stream) === 'ReadableStream') ignoreRejection(stream.cancel());
}
