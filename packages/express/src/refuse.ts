import { HOOK_GRACE_MS, type Stop } from '@bouncer/core/adapter';
import type { NextFunction, Request, Response } from 'express';

export type HookArgs = [req: Request, res: Response, next: NextFunction];

/** Refuses a request. `next` is only ever given an Error. */
export function refuse(
  { error, refusal }: Stop<HookArgs>,
  req: Request,
  res: Response,
  next: NextFunction,
): void {
  if (!refusal || res.headersSent) return next(error);
  res.set(refusal.headers);
  if (!refusal.hook) return next(error);

  const { statusCode } = res;
  const routerNext = req.next;
  let isOver = false;
  function passOn(given?: unknown): void {
    if (isOver) return;
    isOver = true;
    req.next = routerNext;
    if (res.statusCode === refusal?.status && !res.headersSent) res.statusCode = statusCode;
    if (given instanceof Error) next(given);
    else if (!res.headersSent) next(error);
  }

  function waitForAnswer(): void {
    if (isOver || res.headersSent) return;
    const timer = setTimeout(() => {
      if (isOver || res.headersSent) return;
      dropLateAnswer(res);
      passOn();
    }, HOOK_GRACE_MS);
    res.once('close', () => clearTimeout(timer));
  }

  // A hook that sends only a body must not send it as a 200.
  res.statusCode = refusal.status;
  // res.sendFile and res.format carry on through req.next, which could lead to the handler.
  req.next = passOn;
  refusal.hook(req, res, passOn).then(waitForAnswer, passOn);
}

/** A hook that answers from a callback after the default refusal has gone would crash the process. */
function dropLateAnswer(res: Response): void {
  for (const method of ['setHeader', 'removeHeader', 'writeHead', 'write', 'end'] as const) {
    const original = res[method];
    res[method] = ((...args: unknown[]) =>
      res.writableEnded ? res : Reflect.apply(original, res, args)) as never;
  }
}
