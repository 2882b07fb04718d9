// What every list guard promises. A driver builds a server with one route, GET /posts:
//
//   serve({ bouncer, options, guards, takes, respond }) -> { url, close }
//     `guards` are the arguments of each list guard. Middleware before them sets the header x-earlier.
//     The handler takes the plan of each name in `takes`, sets the header x-total, and calls `respond` with the
//     plans and the framework's own arguments.
//   succeeds -> the framework's ways to send `body` as a success
//   notModified, redirect, notFound -> its ways to send those
import { allowGuests, anyRow, createBouncer, where } from '@bouncer/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const post = () => ({ post: anyRow });
const OWN = { kind: 'some', condition: { kind: 'compare', field: 'owner', operator: 'eq', value: 'u1' } };

const bouncer = createBouncer({
  assertions: {
    owns: where((user) => ({ owner: user.name })),
    broken: () => Promise.reject(new Error('hunter2')),
  },
  activities: {
    own: ({ user, post }) => ['owns', post, user],
    all: allowGuests(() => true),
    none: allowGuests(() => false),
    broken: () => ['NOT', ['broken']],
  },
});

export function describeListContract(title, driver) {
  let server;
  let handled;

  async function request({
    guards = [['own', post]],
    takes = [undefined],
    send,
    options,
    user = 'u1',
    init,
  }) {
    const respond = (plans, ...args) => {
      handled++;
      return (send ?? driver.succeeds.plainly)(JSON.stringify({ secret: plans }), ...args);
    };
    server = await driver.serve({ bouncer, options, guards, takes, respond });
    const headers = { ...(user && { 'x-user': user }), ...init?.headers };
    const response = await fetch(`${server.url}/posts`, { redirect: 'manual', ...init, headers });
    const [total, earlier] = ['x-total', 'x-earlier'].map((name) => response.headers.get(name));
    return { status: response.status, body: await response.text(), total, earlier, handled };
  }
  const sent = (...plans) => ({
    status: 200,
    body: JSON.stringify({ secret: plans }),
    total: '14',
    handled: 1,
  });
  const heldBack = { status: 500, body: expect.not.stringContaining('secret'), total: null, handled: 1 };
  const stopped = (status) => ({ status, body: expect.not.stringContaining('hunter2'), handled: 0 });

  describe(`${title}: a list guard`, () => {
    beforeEach(() => {
      handled = 0;
      vi.spyOn(console, 'error').mockImplementation(() => {});
    });
    afterEach(() => server?.close());

    describe.each(Object.entries(driver.succeeds))('whose handler responds %s', (_, send) => {
      it('lets the response through if the plan was taken', async () => {
        expect(await request({ send })).toMatchObject(
          sent(await bouncer.plan('own', { user: { name: 'u1' }, ...post() })),
        );
      });

      it.each(['GET', 'HEAD'])('sends a 500 and none of it if the plan was not taken: %s', async (method) => {
        expect(await request({ send, takes: [], init: { method } })).toMatchObject(heldBack);
      });
    });

    it('gives the plan for this user, with shareAnswers too', async () => {
      const { body } = await request({ options: { shareAnswers: true } });
      expect(JSON.parse(body).secret).toEqual([OWN]);
    });

    it('keeps the headers that were set before it', async () => {
      expect(await request({ takes: [] })).toMatchObject({ ...heldBack, earlier: 'yes' });
    });

    it('does not confirm a body by a 304 if the plan was not taken', async () => {
      expect(await request({ takes: [], send: driver.notModified })).toMatchObject(heldBack);
    });

    it.each([
      ['a redirect', 302, driver.redirect],
      ['an error', 404, driver.notFound],
    ])('needs no plan for %s', async (_, status, send) => {
      expect(await request({ takes: [], send })).toMatchObject({ status, handled: 1 });
    });

    it('passes a plan of no rows', async () => {
      expect(await request({ guards: [['none', post]] })).toMatchObject(sent({ kind: 'none' }));
    });

    it('passes a guest who has rows', async () => {
      expect(await request({ guards: [['all', post]], user: null })).toMatchObject(sent({ kind: 'all' }));
    });

    it.each(['none', 'own'])('refuses a guest who has no rows, through the hook: %s', async (name) => {
      const options = { onNotAuthenticated: vi.fn() };
      expect(await request({ guards: [[name, post]], user: null, options })).toMatchObject(stopped(401));
      expect(options.onNotAuthenticated).toHaveBeenCalledOnce();
    });

    it.each([
      ['the plan fails', ['broken', post]],
      ['the params function rejects', ['all', () => Promise.reject('hunter2')]],
      ['the params have no anyRow', ['all', () => ({ post: {} })]],
      ['the params hold another user', ['all', () => ({ ...post(), user: { name: 'u2' } })]],
    ])('sends a 500 if %s', async (_, guard) => {
      expect(await request({ guards: [guard] })).toMatchObject(stopped(500));
    });

    describe('beside another', () => {
      const guards = [
        ['all', post],
        ['none', post],
      ];

      it('gives each plan by its name', async () => {
        expect(await request({ guards, takes: ['all', 'none'] })).toMatchObject(
          sent({ kind: 'all' }, { kind: 'none' }),
        );
      });

      it.each(['all', 'none'])('needs both plans to be taken, and not only "%s"', async (name) => {
        expect(await request({ guards, takes: [name] })).toMatchObject(heldBack);
      });

      it.each([undefined, 'own'])('does not guess which is meant by the name %s', async (name) => {
        expect(await request({ guards, takes: [name] })).toMatchObject(stopped(500));
      });
    });
  });
}
