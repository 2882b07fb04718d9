import { expect, it, vi } from 'vitest';
import { isRefusal, watchReply } from '../adapter';
import { EvaluationError, NotAuthenticatedError, NotAuthorizedError } from '../index';

it.each([
  ['calls send', (reply) => reply.send('body')],
  ['takes the reply over', (reply) => Object.assign(reply, { sent: true })],
  ['writes to the raw response', (reply) => Object.assign(reply.raw, { headersSent: true })],
])('sees that a reply is sent when a hook %s', (_, respond) => {
  const reply = { send() {}, raw: { headersSent: false } };
  const { isSent } = watchReply(reply, 403);
  expect([isSent(), reply.raw.statusCode]).toEqual([false, 403]);
  respond(reply);
  expect(isSent()).toBe(true);
});

it('passes send on, and hides the then of a reply until it is released', () => {
  const inherited = Object.assign(Object.create(Promise.prototype), { send: vi.fn(() => 'result') });
  const reply = Object.create(inherited);
  const { release } = watchReply(reply, 401);
  expect([reply.then, reply.statusCode, reply.send('body')]).toEqual([undefined, 401, 'result']);
  expect([inherited.send.mock.contexts, inherited.send.mock.calls]).toEqual([[reply], [['body']]]);
  release();
  expect(reply.then).toBe(inherited.then);
});

it('tells a refusal from a failure', () => {
  const errors = [
    new NotAuthenticatedError('a'),
    new NotAuthorizedError('a'),
    new EvaluationError('a'),
    new Error(),
  ];
  expect(errors.map(isRefusal)).toEqual([true, true, false, false]);
});
