import { NotAuthorizedError } from '@bouncer/core';
import { type ArgumentsHost, Catch, HttpException } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';

/** For `authorize` and `authorizeFields` in a handler. Nest would log their refusals as errors, and drop `fields`. */
@Catch(NotAuthorizedError)
export class RefusalFilter extends BaseExceptionFilter {
  override catch({ status, message, fields }: NotAuthorizedError, host: ArgumentsHost): void {
    super.catch(new HttpException({ statusCode: status, message, fields }, status), host);
  }
}
