// What every adapter promises, as requests to a real server. A driver builds that server:
//
//   serve({ bouncer, options, routes, ownErrors, toUser }) -> { url, close }
//     The header x-user becomes, through `toUser`, the framework's default user. A route is { method, mount, path, guards,
//     reads, handler }; the handler is given the params of the activity `reads` and the request's
//     forUser object, and returns the JSON body.
//     With ownErrors, the app's error handler sends "seen <status> <message>".
//   notFound(message)        -> the app's own 404, as an Error
//   ignoresCase              -> whether the router matches a path in another letter case
//   view(request)            -> { params, header(name) }
//   respond(status, ...args) -> what a hook does to send "hook", with no status where none is given
//   carryOn                  -> hooks that try, in the framework's own ways, to reach the handler
import { setTimeout as sleep } from 'node:timers/promises';
import { allowGuests, createBouncer, deny, NotAuthorizedError } from '@bouncer/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { asEntity } from '../../../../core/src/entity.fixture';
import { describeEntities } from './entities';

const SECRET = 'hunter2';

export function describeContract(title, driver) {
  describeGuards(title, driver, false);
  describeGuards(`${title}, with shareAnswers, and an entity as the user`, driver, true);
  describeEntities(`${title}, with entities`, driver);
}

function describeGuards(title, driver, shareAnswers) {
  let server;
  let handled;

  async function start({
    answer = () => true,
    hasRole = () => true,
    guards = [['act']],
    options = {},
    route = {},
    ownErrors,
    timeoutMs,
  }) {
    const bouncer = createBouncer({
      timeoutMs,
      assertions: { privateName: answer, hasRole },
      activities: {
        act: (params) => ['privateName', params],
        open: allowGuests((params) => ['privateName', params]),
        never: () => false,
        role: ({ user }) => ['hasRole', user.name],
      },
    });
    const handler = (params, mine) => {
      handled++;
      return route.handler ? route.handler(params, mine) : params;
    };
    const routes = [{ method: 'get', path: '/posts/:id', guards, reads: guards[0][0], ...route, handler }];
    const toUser = shareAnswers ? asEntity : Object;
    server = await driver.serve({
      bouncer,
      options: { shareAnswers, ...options },
      routes,
      ownErrors,
      toUser,
    });
  }

  /** The status, the body, and how often the handler has run, a moment after the response. */
  async function request(user, path = '/posts/7', init = {}) {
    const headers = { ...(user && { 'x-user': user }), ...init.headers };
    const response = await fetch(server.url + path, { signal: AbortSignal.timeout(5000), ...init, headers });
    const body = await response.text();
    await sleep(5);
    return { status: response.status, body, handled, challenge: response.headers.get('www-authenticate') };
  }
  const allowed = (params, times = 1) => ({
    status: 200,
    body: JSON.stringify(params),
    handled: times,
    challenge: null,
  });
  const refused = (status, text, challenge = status === 401 ? 'Bearer' : null) => ({
    status,
    body: expect.stringContaining(text),
    handled: 0,
    challenge,
  });
  const failed = {
    status: 500,
    body: expect.not.stringMatching(`${SECRET}|privateName`),
    handled: 0,
    challenge: null,
  };
  const user = { name: 'u1' };

  describe(title, () => {
    beforeEach(() => {
      handled = 0;
      vi.spyOn(console, 'error').mockImplementation(() => {});
    });
    afterEach(() => server?.close());

    describe.each([
      ['sync', (fn) => fn],
      [
        'async',
        (fn) =>
          (...args) =>
            sleep(10).then(() => fn(...args)),
      ],
    ])('with %s checks', (_, timed) => {
      it('lets an allowed user in once, with the params that were loaded once', async () => {
        const load = vi.fn(timed((request) => ({ post: driver.view(request).params.id })));
        await start({ answer: timed(() => true), guards: [['act', load]] });
        expect(await request('u1')).toEqual(allowed({ user, post: '7' }));
        expect(load).toHaveBeenCalledOnce();
      });

      it('refuses a stranger with 401, before the params function runs', async () => {
        const load = vi.fn();
        await start({ guards: [['act', load]], options: { user: timed(() => null), challenge: 'Basic' } });
        expect(await request('u1')).toEqual(refused(401, 'Authentication required', 'Basic'));
        expect(load).not.toHaveBeenCalled();
      });

      it('refuses a denied user with 403, and names no assertion', async () => {
        await start({ answer: timed(() => false) });
        const response = await request('u1');
        expect(response).toEqual(refused(403, 'Forbidden'));
        expect(response.body).not.toContain('privateName');
      });

      it('sends the message and status of deny()', async () => {
        await start({ answer: timed(() => deny('No such post', { status: 404 })) });
        expect(await request('u1')).toEqual(refused(404, 'No such post'));
      });

      it('lets a guest in where guests are allowed, and otherwise asks them to sign in', async () => {
        await start({ answer: timed(({ id }) => id === '7'), guards: [['open']] });
        expect(await request(undefined, '/posts/8')).toEqual(refused(401, 'Authentication required'));
        expect(await request(undefined)).toEqual(allowed({ id: '7' }));
      });

      it('needs both of two guards to pass', async () => {
        await start({
          answer: timed(({ id, user }) => (id ? id === '7' : user.name === 'u1')),
          guards: [['act'], ['open', () => ({})]],
        });
        expect(await request('u1', '/posts/8')).toEqual(refused(403, 'Forbidden'));
        expect(await request('u2')).toEqual(refused(403, 'Forbidden'));
        expect(await request('u1')).toEqual(allowed({ user, id: '7' }));
      });

      const withStatus = (status) =>
        Object.assign(new Error(SECRET), {
          status,
          statusCode: status,
          expose: true,
          headers: { 'WWW-Authenticate': SECRET },
        });
      it.each([
        new Error(SECRET),
        withStatus(200),
        withStatus(403),
        SECRET,
        undefined,
        null,
        false,
        0,
        'route',
        'router',
      ])('answers 500, past the hooks, where an assertion throws %o', async (thrown) => {
        const hook = vi.fn();
        await start({
          answer: timed(() => {
            throw thrown;
          }),
          options: { onNotAuthorized: hook, onNotAuthenticated: hook },
        });
        expect(await request('u1')).toEqual(failed);
        expect(hook).not.toHaveBeenCalled();
      });

      it.each([(error) => error, Object.freeze])(
        "passes on the app's own 404 from a params function (%#)",
        async (prepare) => {
          await start({
            guards: [
              [
                'act',
                timed(() => {
                  throw prepare(driver.notFound('No post 7'));
                }),
              ],
            ],
            ownErrors: true,
          });
          expect(await request('u1')).toEqual(refused(404, 'seen 404 No post 7'));
        },
      );

      it.each([undefined, 'route', { status: 200, message: SECRET }])(
        'answers 500 where the user or params function throws %o',
        async (thrown) => {
          const throws = timed(() => {
            throw thrown;
          });
          const findUser = (request) => (driver.view(request).header('x-user') ? user : throws());
          await start({ guards: [['open', throws]], options: { user: findUser } });
          expect(await request('u1')).toEqual(failed);
          expect(await request(undefined)).toEqual(failed);
        },
      );

      it('does not let a params function supply the user', async () => {
        await start({ guards: [['open', timed(() => ({ user: { name: 'admin' } }))]] });
        expect(await request('u1')).toEqual(failed);
        expect(await request(undefined)).toEqual(failed);
      });

      async function expectBothHooks(hook, expected) {
        const errors = [];
        const onNotAuthorized = (error, ...args) => errors.push(error) && timed(hook)(...args);
        await start({ guards: [['never']], options: { onNotAuthenticated: timed(hook), onNotAuthorized } });
        expect(await request(undefined)).toMatchObject({ handled: 0, ...expected(401) });
        expect(await request('u1')).toMatchObject({ handled: 0, ...expected(403) });
        expect(errors).toEqual([expect.any(NotAuthorizedError)]);
      }
      const byDefault = (status) => refused(status, status === 401 ? 'Authentication required' : 'Forbidden');

      it.each([418, 200, undefined])('sends what a hook sends, with the status %s', (given) =>
        expectBothHooks(
          (...args) => driver.respond(given, ...args),
          (status) => ({ status: given ?? status, body: 'hook' }),
        ),
      );

      it('answers 500 where a hook throws an Error', () =>
        expectBothHooks(
          () => {
            throw new Error('Broken hook');
          },
          () => ({ status: 500 }),
        ));

      it.each([
        ['does nothing', () => {}],
        ['returns true', () => true],
        [
          'throws undefined',
          () => {
            throw undefined;
          },
        ],
        [
          "throws 'route'",
          () => {
            throw 'route';
          },
        ],
        ...Object.entries(driver.carryOn),
      ])('sends the default refusal where a hook %s', (_, hook) => expectBothHooks(hook, byDefault));

      it("does not take the handler's error for a refusal", async () => {
        const hook = vi.fn();
        const handler = () => {
          throw new Error('Broken handler');
        };
        await start({
          answer: timed(() => true),
          route: { handler },
          options: { onNotAuthorized: hook, onNotAuthenticated: hook },
          ownErrors: true,
        });
        expect(await request('u1')).toMatchObject({
          status: 500,
          body: 'seen 500 Broken handler',
          handled: 1,
        });
        expect(hook).not.toHaveBeenCalled();
      });
    });

    it('answers 500 where an assertion stays silent', async () => {
      await start({ answer: () => new Promise(() => {}), timeoutMs: 20 });
      expect(await request('u1')).toEqual(failed);
    });

    it("shows refusals and errors to the app's own error handler", async () => {
      await start({ answer: ({ id }) => (id === '7' ? deny('Not yours') : 'odd'), ownErrors: true });
      expect(await request(undefined)).toEqual(refused(401, 'seen 401 Authentication required'));
      expect(await request('u1')).toEqual(refused(403, 'seen 403 Not yours'));
      expect(await request('u1', '/posts/8')).toEqual(refused(500, 'seen 500 Could not evaluate "act"'));
    });

    it.each([false, true])(
      'sends a refusal that a hook throws again as that refusal (own error handler: %s)',
      async (ownErrors) => {
        await start({
          ownErrors,
          answer: () => deny('Gone', { status: 410 }),
          options: {
            onNotAuthorized: (error) => {
              throw error;
            },
          },
        });
        expect(await request('u1')).toEqual(refused(410, 'Gone'));
      },
    );

    it('reads neither query nor body', async () => {
      await start({ route: { method: 'post' } });
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{"id":"9","user":"admin"}',
      };
      expect(await request(undefined, '/posts/7?user=admin', init)).toEqual(
        refused(401, 'Authentication required'),
      );
      expect(await request('u1', '/posts/7?id=8&user=admin', init)).toEqual(allowed({ user, id: '7' }));
    });

    it('does not take a route param for the user', async () => {
      await start({ guards: [['open']], route: { path: '/posts/:user' } });
      expect(await request(undefined, '/posts/admin')).toEqual(failed);
    });

    it('has no params for an activity that has not passed', async () => {
      await start({ route: { reads: 'open' }, ownErrors: true });
      expect(await request('u1')).toMatchObject({
        status: 500,
        body: expect.stringContaining('No guard for "open"'),
        handled: 0,
      });
    });

    it('throws on an unknown activity before it serves anything', async () => {
      await expect(start({ guards: [['atc']] })).rejects.toThrow(
        'Unknown activity "atc". Did you mean "act"?',
      );
    });

    it.each([
      ['no hook', undefined],
      ['a hook that responds', (_, ...args) => driver.respond(403, ...args)],
      ['a hook that does nothing', () => {}],
    ])(
      'does not run the handler for a client that leaves in the middle of a check, with %s',
      async (_, onNotAuthorized) => {
        const client = new AbortController();
        let hasAnswered = false;
        async function answer({ id }) {
          if (id === '8') return true;
          client.abort();
          await sleep(30);
          hasAnswered = true;
          return false;
        }
        await start({ answer, options: { onNotAuthorized } });
        await expect(request('u1', '/posts/7', { signal: client.signal })).rejects.toThrow(/abort/);
        await vi.waitUntil(() => hasAnswered);
        expect(await request('u1', '/posts/8')).toEqual(allowed({ user, id: '8' }));
      },
    );

    it('guards HEAD on a GET, and the path in another letter case', async () => {
      await start({ guards: [['never']], route: { mount: '/api' } });
      expect(await request('u1', '/api/posts/7', { method: 'HEAD' })).toMatchObject({
        status: 403,
        handled: 0,
      });
      expect(await request('u1', '/API/Posts/7')).toMatchObject({
        status: driver.ignoresCase ? 403 : 404,
        handled: 0,
      });
    });

    it('has the params of nested routers', async () => {
      await start({ answer: ({ team }) => team === 'red', route: { mount: '/teams/:team' } });
      expect(await request('u1', '/teams/blue/posts/7')).toEqual(refused(403, 'Forbidden'));
      expect(JSON.parse((await request('u1', '/teams/red/posts/7')).body)).toEqual({
        user,
        team: 'red',
        id: '7',
      });
    });

    it("shares a request's look-ups only where asked, and none with the next request", async () => {
      const admins = new Set(['u1']);
      const hasRole = vi.fn(async (name) => admins.has(name));
      const handler = (_, mine) => Promise.all([1, 2].map(() => mine.canPerformActivity('role', {})));
      await start({ hasRole, guards: [['role'], ['role']], route: { handler } });
      expect(await request('u1')).toEqual(allowed([true, true]));
      expect(hasRole).toHaveBeenCalledTimes(shareAnswers ? 1 : 3);
      admins.clear();
      expect(await request('u1')).toMatchObject({ status: 403, handled: 1 });
    });

    it('keeps 2,000 requests apart, 100 at a time', { tags: ['soak'] }, async () => {
      const nameFor = (id) => `u${id % 41}`;
      let seed = 1;
      const pause = () => {
        seed = (seed * 48_271) % 2_147_483_647;
        return sleep(seed % 8);
      };
      const load = (request) => pause().then(() => ({ id: driver.view(request).params.id }));
      const answer = ({ user, id }) =>
        pause().then(() => (user.name === nameFor(id) && id % 3 !== 0) || deny(`Not ${user.name}.`));
      // Its answer is kept, and must reach neither another user nor the same one's next request.
      const asked = [];
      const hasRole = (name) => pause().then(() => asked.push(name) > 0);
      async function handler(params, mine) {
        await pause();
        await mine.authorize('role', { user: params.user });
        return params;
      }
      await start({ answer, hasRole, guards: [['role'], ['act', load]], route: { handler, reads: 'act' } });

      const ids = Array(2000).keys();
      const client = async () => {
        for (const id of ids) {
          const { status, body } = await request(nameFor(id), `/posts/${id}`, { signal: undefined });
          const own = JSON.stringify({ user: { name: nameFor(id) }, id: `${id}` });
          expect([status, body]).toEqual(
            id % 3 === 0 ? [403, expect.stringContaining(`Not ${nameFor(id)}.`)] : [200, own],
          );
        }
      };
      await Promise.all(Array.from({ length: 100 }, client));
      expect([handled, asked.length]).toEqual([1333, shareAnswers ? 2000 : 3333]);
    });
  });
}
