import { NotAuthenticatedError, NotAuthorizedError } from '@bouncer/core';
import type { Stop } from '@bouncer/core/adapter';
import {
  type ExecutionContext,
  ForbiddenException,
  HttpException,
  type HttpServer,
  Logger,
  UnauthorizedException,
} from '@nestjs/common';
import { kindOf } from './context';

interface Response {
  send(...args: unknown[]): unknown;
  headersSent?: boolean;
  sent?: boolean;
  raw?: Response;
}

/** Ends a call that may go no further. It never resolves, since any truthy result of a guard allows. */
export async function refuse(
  { error, refusal }: Stop<[ExecutionContext]>,
  context: ExecutionContext,
  server: HttpServer | undefined,
): Promise<never> {
  const response = kindOf(context) === 'http' ? context.switchToHttp().getResponse<Response>() : undefined;
  if (refusal && response && !response.headersSent) {
    for (const [name, value] of Object.entries(refusal.headers)) server?.setHeader(response, name, value);
  }
  let thrown = error;
  if (refusal?.hook) {
    const endWatch = response && watch(response, refusal.status);
    await refusal.hook(context).catch((failure) => {
      thrown = failure;
    });
    if (endWatch?.().hasAnswered) {
      if (thrown !== error) Logger.error(thrown, 'Bouncer');
      // Throwing would have an exception filter respond a second time. The call just ends here.
      return new Promise(() => {});
    }
  }
  throw await toException(thrown, kindOf(context));
}

/** Readies a response for a hook. The result undoes that, and tells whether the hook used it. */
function watch(response: Response, status: number): () => { hasAnswered: boolean } {
  const { send, raw = response } = response;
  let hasSent = false;
  // On Fastify, `sent` stays false for a while after `send`, and an unsent reply is a thenable that hangs.
  Reflect.set(response, 'then', undefined);
  response.send = (...args) => {
    hasSent = true;
    return send.apply(response, args);
  };
  // A hook that sends only a body must not send it as a 200.
  Object.assign(raw, { statusCode: status });
  return () => {
    Reflect.deleteProperty(response, 'then');
    return { hasAnswered: hasSent || response.sent === true || raw.headersSent === true };
  };
}

const TRANSPORTS: Record<string, [module: string, exception: string]> = {
  rpc: ['@nestjs/microservices', 'RpcException'],
  ws: ['@nestjs/websockets', 'WsException'],
};

/** A refusal becomes Nest's own exception. Any other error stays as it is, so that Nest logs it. */
async function toException(error: Error, kind: string): Promise<Error> {
  if (!(error instanceof NotAuthenticatedError || error instanceof NotAuthorizedError)) return error;
  const { status, message, code } = error as NotAuthorizedError;
  const body = { statusCode: status, message, ...(code !== undefined && { code }) };
  const transport = TRANSPORTS[kind];
  if (transport) {
    // Loaded on demand: only an app that has such a context has the package.
    const Exception = (await import(transport[0]))[transport[1]];
    return new Exception({ status: 'error', ...body });
  }
  if (status === 401) return new UnauthorizedException(body, { cause: error });
  return status === 403
    ? new ForbiddenException(body, { cause: error })
    : new HttpException(body, status, { cause: error });
}
