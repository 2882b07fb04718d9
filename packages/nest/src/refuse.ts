import { isRefusal, type Stop, watchReply } from '@bouncer/core/adapter';
import { type ExecutionContext, type HttpServer, Logger } from '@nestjs/common';
import { kindOf } from './context';
import { toException } from './exceptions';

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
  // Any other error stays as it is, so that Nest logs it.
  throw isRefusal(thrown) ? await toException(thrown, kindOf(context)) : thrown;
}
