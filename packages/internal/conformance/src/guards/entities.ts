// The part of the contract that needs an ORM's real entities, which keep their fields behind getters.
import { createBouncer } from '@bouncer/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ENTITIES } from '../entities/orms';

export function describeEntities(title, driver) {
  describe.each(Object.entries(ENTITIES))(`${title} of %s`, (_, create) => {
    /** `guardsFor` is given a function that moves the request's user to another organisation. */
    async function ask(shareAnswers, guardsFor, handler = () => 'ok') {
      const isInA = vi.fn(async (user) => user.org === 'A');
      const bouncer = createBouncer({
        assertions: { isInA },
        activities: {
          inA: ({ user }) => ['isInA', user],
          any: () => true,
          open: ({ isLocked }) => !isLocked,
        },
      });
      let user;
      const toUser = (fields) => {
        user = create({ ...fields, org: 'A' });
        return user;
      };
      const move = () => ({ org: Object.assign(user, { org: 'B' }).org });
      const guards = guardsFor(move);
      const route = { method: 'get', path: '/', guards, reads: guards[0][0] };
      const routes = [{ ...route, handler: (_, mine) => handler(mine) }];
      const server = await driver.serve({ bouncer, options: { shareAnswers }, routes, toUser });
      onTestFinished(server.close);
      const response = await fetch(server.url, { headers: { 'x-user': 'u1' } });
      return { status: response.status, body: await response.text(), lookUps: isInA.mock.calls.length };
    }

    it.each([false, true])(
      'checks the user and the params as they are (shared: %s)',
      async (shareAnswers) => {
        const statusOf = async (guardsFor) => (await ask(shareAnswers, guardsFor)).status;
        expect(await statusOf((move) => [['inA'], ['any', move], ['inA']])).toBe(403);
        expect(await statusOf((move) => [['inA'], ['inA', move]])).toBe(403);
        expect(await statusOf(() => [['open', () => create({ isLocked: true })]])).toBe(403);
        expect(await statusOf(() => [['open', () => create({ isLocked: false })]])).toBe(200);
      },
    );

    it('shares the answers for a user who has not changed', async () => {
      const handler = (mine) => mine.permittedActivities(['inA'], {});
      expect(await ask(true, () => [['inA'], ['inA']], handler)).toEqual({
        status: 200,
        body: '["inA"]',
        lookUps: 1,
      });
    });
  });
}
