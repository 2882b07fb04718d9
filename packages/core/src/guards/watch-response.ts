// Holding back a response whose handler has not taken its plan.
import { tagOf } from '../support/values';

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
};

type WithHeaders = Pick<NodeResponse, 'getHeaders' | 'removeHeader'>;

type FastifyReply = WithHeaders & {
  readonly raw: NodeResponse;
  readonly sent: boolean;
  statusCode: number;
  header(name: string, value: never): unknown;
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
  if ('raw' in response) watchSend(response, findError);
  watchWrites('raw' in response ? response.raw : response, findError, report);
}

/** This comes before Fastify's onSend hooks, one of which may cache the payload. The error goes to the app's handler. */
function watchSend(reply: FastifyReply, findError: FindError): void {
  const restoreHeaders = saveHeaders(reply, (name, value) => reply.header(name, value));
  const { send } = reply;
  reply.send = (payload) => {
    const status = tagOf(payload) === 'Response' ? (payload as { status: number }).status : reply.statusCode;
    const error = reply.sent || payload instanceof Error ? undefined : findError(status);
    if (error) {
      restoreHeaders();
      reply.statusCode = 500;
    }
    return send.call(reply, error ?? payload);
  };
}

function watchWrites(response: NodeResponse, findError: FindError, report: (error: Error) => void): void {
  const restoreHeaders = saveHeaders(response, (name, value) => response.setHeader(name, value));
  const { writeHead, write, end } = response;
  let state: 'watching' | 'open' | 'dropping' = 'watching';

  function decide(status: number): void {
    const error = findError(status);
    state = 'open';
    if (!error) return;
    const body = response.headersSent ? '' : 'Internal Server Error';
    if (body) {
      restoreHeaders();
      for (const name of ['content-length', 'content-encoding', 'etag']) response.removeHeader(name);
      response.setHeader('content-type', 'text/plain; charset=utf-8' as never);
      response.setHeader('cache-control', 'no-store' as never);
      // A status text of the handler's must not go out either. HTTP/2 has none, and warns if it is touched.
      if (Object.hasOwn(response, 'statusMessage')) Object.assign(response, { statusMessage: undefined });
      response.statusCode = 500;
      Reflect.apply(writeHead, response, [500]);
    }
    Reflect.apply(end, response, [body]);
    state = 'dropping';
    report(error);
  }

  for (const [name, method] of Object.entries({ writeHead, write, end })) {
    Reflect.set(response, name, (...args: unknown[]) => {
      if (state === 'watching') decide(name === 'writeHead' ? Number(args[0]) : response.statusCode);
      if (state === 'open') return Reflect.apply(method, response, args);
      const callback = args.at(-1);
      if (typeof callback === 'function') Promise.resolve().then(() => callback());
      return name === 'write' || response;
    });
  }
}
