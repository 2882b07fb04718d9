import type { NotAuthorizedError } from '@bouncer/core';
import { isRefusal, type Stop, watchReply } from '@bouncer/core/adapter';
import {
  type ExecutionContext,
  ForbiddenException,
  HttpException,
  type HttpServer,
  Logger,
  UnauthorizedException,
} from '@nestjs/common';
import { kindOf } from './context';

type Response = Parameters<typeof watchReply>[0];

/** Refuses a call. It never resolves, since any truthy result of a guard allows. */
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
    const watch = response && watchReply(response, refusal.status);
    await refusal.hook(context).catch((failure) => {
      thrown = failure;
    });
    watch?.release();
    if (watch?.isSent()) {
      if (thrown !== error) Logger.error(thrown, 'Bouncer');
      // Throwing would have an exception filter respond a second time. The call just ends here.
      return new Promise(() => {});
    }
  }
  throw await toException(thrown, kindOf(context));
}

const TRANSPORTS: Record<string, [module: string, exception: string]> = {
  rpc: ['@nestjs/microservices', 'RpcException'],
  ws: ['@nestjs/websockets', 'WsException'],
};

/** A refusal becomes Nest's own exception. Any other error stays as it is, so that Nest logs it. */
async function toException(error: Error, kind: string): Promise<Error> {
  if (!isRefusal(error)) return error;
  const { status, message, code, details } = error as NotAuthorizedError;
  const body = {
    statusCode: status,
    message,
    ...(code !== undefined && { code }),
    ...(details && { details }),
  };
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
