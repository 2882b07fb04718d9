// A refusal as Nest's own exception, which Nest sends and does not log.
import type { NotAuthenticatedError, NotAuthorizedError } from '@bouncer/core';
import { ForbiddenException, HttpException, UnauthorizedException } from '@nestjs/common';

export type Refusal = NotAuthenticatedError | NotAuthorizedError;

const PACKAGES = { rpc: '@nestjs/microservices', ws: '@nestjs/websockets' };

/** Only an app that has such a context has its package, so a bundler must not look for it either. */
// biome-ignore lint/suspicious/noExplicitAny: the packages are optional, and so are their types.
export const importTransport = (kind: keyof typeof PACKAGES): Promise<any> => import(PACKAGES[kind]);

/** For any kind of execution context. */
export async function toException(refusal: Refusal, kind: string): Promise<Error> {
  if (kind !== 'rpc' && kind !== 'ws') return toHttpException(refusal);
  const transport = await importTransport(kind);
  return new transport[kind === 'rpc' ? 'RpcException' : 'WsException'](toMessage(refusal));
}

export function toHttpException(refusal: Refusal): HttpException {
  const [body, options] = [bodyOf(refusal), { cause: refusal }];
  if (refusal.status === 401) return new UnauthorizedException(body, options);
  return refusal.status === 403
    ? new ForbiddenException(body, options)
    : new HttpException(body, refusal.status, options);
}

/** What the client of a socket or a microservice gets. */
export function toMessage(refusal: Refusal): object {
  return { status: 'error', ...bodyOf(refusal) };
}

function bodyOf(refusal: Refusal): object {
  const { status, message, code, details, fields } = refusal as NotAuthorizedError;
  return {
    statusCode: status,
    message,
    ...(code !== undefined && { code }),
    ...(details && { details }),
    ...(fields && { fields }),
  };
}
