import type { ErrorRequestHandler } from 'express';

/** A 4xx whose message is meant for the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Sends every error as JSON: the app's own, Express's and Bouncer's refusals alike. */
export const sendError: ErrorRequestHandler = (error, _req, res, _next) => {
  if (error.status >= 400 && error.status < 500) {
    res.status(error.status).json({ error: error.message, code: error.code });
  } else {
    console.error(error);
    res.status(500).json({ error: 'Something went wrong on our side' });
  }
};
