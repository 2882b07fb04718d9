// Sends what `authorize` throws in a handler as a guard's refusal is sent. Nest would log it as an error.
import type { ServerResponse } from 'node:http';
import { NotAuthenticatedError, NotAuthorizedError } from '@bouncer/core';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import {
  type ApplicationConfig,
  BaseExceptionFilter,
  type HttpAdapterHost,
  type ModulesContainer,
} from '@nestjs/core';
import { throwError } from 'rxjs';
import { findHosts } from './discovery';
import { importTransport, type Refusal, toHttpException, toMessage } from './exceptions';
import { isGateway } from './skipped';

/** Nest's own key. */
const FILTERS = '__exceptionFilters__';

/** The `challenge` option of each app. A request-scoped module has its options only during a request. */
export const challenges: WeakMap<HttpAdapterHost, string> = new WeakMap();

/** Nest tries the last filter first, so these go at the front, and any filter of the app's own comes before them. */
export function addRefusalFilters(
  config: ApplicationConfig,
  host: HttpAdapterHost,
  modules: ModulesContainer,
): void {
  config.getGlobalFilters().unshift(new RefusalFilter(host));
  // A gateway has no global filters.
  for (const { type } of findHosts(modules).filter(isGateway)) {
    const filters: unknown[] = Reflect.getMetadata(FILTERS, type) ?? [];
    if (!filters.includes(socketFilter)) Reflect.defineMetadata(FILTERS, [socketFilter, ...filters], type);
  }
}

@Catch(NotAuthenticatedError, NotAuthorizedError)
class RefusalFilter implements ExceptionFilter {
  constructor(private readonly host: HttpAdapterHost) {}

  catch(refusal: Refusal, call: ArgumentsHost): unknown {
    if (call.getType() === 'rpc') return throwError(() => toMessage(refusal));
    if (call.getType() !== 'http') throw toHttpException(refusal);
    const server = this.host.httpAdapter;
    // On Fastify, middleware has Node's own response, and a handler a reply around it.
    const given = call.switchToHttp().getResponse<ServerResponse & { raw?: ServerResponse }>();
    const response = given.raw ?? given;
    if (refusal.status === 401 && !response.headersSent)
      response.setHeader('WWW-Authenticate', challenges.get(this.host) ?? 'Bearer');
    return new BaseExceptionFilter(server).catch(toHttpException(refusal), call);
  }
}

@Catch(NotAuthenticatedError, NotAuthorizedError)
class SocketRefusalFilter implements ExceptionFilter {
  async catch(refusal: Refusal, call: ArgumentsHost): Promise<void> {
    const { BaseWsExceptionFilter, WsException } = await importTransport('ws');
    new BaseWsExceptionFilter().catch(new WsException(toMessage(refusal)), call);
  }
}
const socketFilter = new SocketRefusalFilter();
