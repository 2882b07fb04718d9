import { setTimeout as sleep } from 'node:timers/promises';
import { deadlineInterceptor } from '@authzed/authzed-node';
import { anyRow, createBouncer, createSnapshot, EvaluationError, viaAncestors, where } from '@bouncer/core';
import { readSnapshot } from '@bouncer/core/client';
import { toDrizzle } from '@bouncer/drizzle';
import { spiceDbPermission } from '@bouncer/spicedb';
import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { asEntity } from '../../../../core/src/entity.fixture';
import { canRunSpiceDb, startSpiceDb } from '../../../tooling/src/servers/spicedb';

const SCHEMA = `
  caveat in_office(ip ipaddress, now timestamp) {
    ip.in_cidr('10.0.0.0/8') && now < timestamp('2030-01-01T00:00:00Z')
  }
  definition user {}
  definition group { relation member: user | group#member; }
  definition doc {
    relation reader: user | user with in_office | group#member
    relation owner: user
    relation blocked: user
    permission read = (reader + owner) - blocked
  }`;

const server = process.env.CI || (await canRunSpiceDb()) ? await startSpiceDb(SCHEMA) : undefined;
afterAll(() => server?.close());

const range = (length, toItem) => Array.from({ length }, (_, n) => toItem(n));
const OPTIONS = { resourceType: 'doc', permission: 'read', subjectType: 'user' };
const isReader = (doc, user) => ['isReader', doc, user];

/** The ways to ask one rule. Each gives the allowed ids, or for a plan its condition. */
function setUp({ options, rule = isReader, timeoutMs, client = server.client } = {}) {
  const bouncer = createBouncer({
    assertions: {
      isReader: spiceDbPermission(client.promises, { ...OPTIONS, ...options }),
      is: where((condition) => condition),
    },
    activities: { view: ({ user, doc }) => rule(doc, user) },
    timeoutMs,
  });
  return {
    bouncer,
    check: (user, doc) => bouncer.canPerformActivity('view', { user, doc }),
    filter: (user, docs, more) => bouncer.filter('view', docs, (doc) => ({ user, doc }), more),
    plan: (user) => bouncer.plan('view', { user, doc: anyRow }),
  };
}
const idsIn = async (plan) => {
  const { kind, condition } = await plan;
  return kind === 'none' ? [] : condition.values.toSorted();
};

async function expectError(pending, message) {
  const error = await pending.then(JSON.stringify, (thrown) => thrown);
  expect(error).toBeInstanceOf(EvaluationError);
  expect(error.cause.message).toMatch(message);
}

/** Every way of asking fails, under NOT too. */
async function expectErrors(setting, user, doc, message) {
  for (const rule of [isReader, (...args) => ['NOT', isReader(...args)]]) {
    const { check, filter, plan } = setUp({ ...setting, rule });
    await expectError(check(user, doc), message);
    await expectError(filter(user, [{ id: 'other' }, doc]), message);
    await expectError(plan(user), message);
  }
}

describe.skipIf(!server)('on SpiceDB', () => {
  const member = { id: 'member' };
  let calls;
  beforeAll(() =>
    server.write('TOUCH', [
      'group:all#member@group:staff#member',
      'group:staff#member@group:team#member',
      'group:team#member@user:member',
      'doc:handbook#reader@group:all#member',
      'doc:secret#reader@group:all#member',
      'doc:secret#blocked@user:member',
      'doc:office#reader@user:visitor[in_office]',
    ]),
  );
  beforeEach(() => {
    calls = [];
    server.relay = (method, request, forward) => {
      calls.push({ method, ...request });
      return forward();
    };
  });

  it('follows nested groups and exclusions, in one fully consistent call for a check', async () => {
    const { check, plan } = setUp();
    expect(await check(member, { id: 'handbook' })).toBe(true);
    expect(calls).toMatchObject([
      { method: 'checkPermission', consistency: { requirement: { fullyConsistent: true } } },
    ]);
    expect([await check(member, { id: 'secret' }), await check({ id: 'other' }, { id: 'handbook' })]).toEqual(
      [false, false],
    );
    expect(await idsIn(plan(member))).toEqual(['handbook']);
  });

  it.each([
    ['by default', undefined],
    ["with the write's token", ({ token }) => ({ atLeastAsFresh: token })],
    ["with the token's string", ({ token }) => ({ atLeastAsFresh: token.token })],
  ])('sees a grant and its revocation at once, %s', async (_, consistency) => {
    const { check, filter, plan } = setUp({ options: { consistency } });
    const docs = [{ id: 'draft' }, { id: 'secret' }];
    for (const [operation, ids] of [
      ['TOUCH', ['draft']],
      ['DELETE', []],
    ]) {
      const user = { id: 'guest', token: await server.write(operation, ['doc:draft#reader@user:guest']) };
      expect(await check(user, docs[0])).toBe(ids.length > 0);
      expect((await filter(user, docs)).map(({ id }) => id)).toEqual(ids);
      expect(await idsIn(plan(user))).toEqual(ids);
    }
    const kinds = new Set(calls.map((call) => call.consistency.requirement.oneofKind));
    expect([...kinds]).toEqual([consistency ? 'atLeastAsFresh' : 'fullyConsistent']);
  });

  it('sends each consistency in a request of its own, and keeps the answers in order', async () => {
    const token = await server.write('TOUCH', ['doc:handbook#owner@user:author']);
    const { bouncer } = setUp({ options: { consistency: (user) => user.needs } });
    const fresh = { atLeastAsFresh: token };
    const users = [['a', fresh], ['member'], ['b', 'minimizeLatency'], ['author', fresh], ['c']].map(
      ([id, needs]) => ({ id, needs }),
    );
    expect(await bouncer.filter('view', users, (user) => ({ user, doc: { id: 'handbook' } }))).toEqual([
      users[1],
      users[3],
    ]);
    expect(calls.map(({ consistency, items }) => [consistency.requirement.oneofKind, items.length])).toEqual([
      ['atLeastAsFresh', 2],
      ['fullyConsistent', 2],
      ['minimizeLatency', 1],
    ]);
  });

  it("stays within the server's limit for a bulk check, whatever the batch size", async () => {
    const docs = range(10_500, (n) => ({ id: n % 5000 === 7 ? 'handbook' : `none${n}` }));
    expect(await setUp().filter(member, docs, { batchSize: 20_000 })).toEqual([
      docs[7],
      docs[5007],
      docs[10_007],
    ]);
    expect(calls.map(({ items }) => items.length)).toEqual([...range(10, () => 1000), 500]);
  });

  it("sends a forUser object's checks together, and fails only the items with a bad id", async () => {
    const { check } = setUp().bouncer.forUser(member);
    const ids = [
      'handbook',
      'a b',
      'a@b',
      '*',
      '',
      'é',
      'a\n',
      'a'.repeat(1025),
      1,
      undefined,
      'secret',
      'A/_|-=+',
      'a'.repeat(1024),
      null,
    ];
    const decisions = await Promise.all(ids.map((id) => check('view', { doc: { id } })));
    expect(decisions.map(({ outcome }) => outcome)).toEqual([
      'allowed',
      ...range(9, () => 'error'),
      ...range(4, () => 'denied'),
    ]);
    expect(decisions[1].error.message).toContain('is no SpiceDB id');
    expect(decisions[8].error.message).toContain('Set the option "resourceIdType"');
    expect(calls.map(({ method, items }) => [method, items.length])).toEqual([['checkBulkPermissions', 4]]);
  });

  it('reads every page of a look-up, where most resources come twice', async () => {
    const ids = range(2500, (n) => `many${n}`);
    await server.write(
      'TOUCH',
      ids.flatMap((id) => [`doc:${id}#reader@user:twice`, `doc:${id}#owner@user:twice`]),
    );
    expect(await idsIn(setUp().plan({ id: 'twice' }))).toEqual(ids.toSorted());
    expect(calls.length).toBeGreaterThan(3);
  });

  it('does not take a short page for the last', async () => {
    await server.write(
      'TOUCH',
      range(5, (n) => `doc:short${n}#reader@user:short`),
    );
    server.relay = async (_method, _request, forward) => (await forward()).slice(0, 2);
    expect(await idsIn(setUp().plan({ id: 'short' }))).toHaveLength(5);
  });

  it('rejects a plan past the limit on values, and points to filter', {
    tags: ['soak'],
    timeout: 120_000,
  }, async () => {
    await server.write(
      'TOUCH',
      range(32_001, (n) => `doc:big${n}#owner@user:big`),
    );
    const { plan } = setUp({ timeoutMs: 100_000 });
    await expectError(plan({ id: 'big' }), /more than 32000 of "doc".*filter\(\)/);
  });

  it('looks up once for a plan that uses the assertion twice, and for a snapshot', async () => {
    const rule = (doc, user) => [
      'OR',
      isReader(doc, user),
      viaAncestors(doc, 'parent', (above) => isReader(above, user)),
    ];
    const { bouncer, plan } = setUp({ rule });
    await plan(member);
    const { can } = readSnapshot(await createSnapshot(bouncer, member, { view: { doc: anyRow } }));
    expect(calls.filter(({ optionalCursor }) => !optionalCursor)).toHaveLength(2);
    expect(
      ['handbook', 'secret'].map((id) => can('view', { id: 'page', parent: { id, parent: null } })),
    ).toEqual([true, false]);
  });

  it("takes a caveat's context from the subject and the arguments after it", async () => {
    const options = { context: (user, now) => ({ ip: user.ip, now }) };
    for (const [ip, year, ids] of [
      ['10.1.1.1', 2029, ['office']],
      ['10.1.1.1', 2031, []],
      ['11.1.1.1', 2029, []],
    ]) {
      const { check, filter, plan } = setUp({
        options,
        rule: (...args) => [...isReader(...args), new Date(`${year}`)],
      });
      const user = { id: 'visitor', ip };
      expect(await check(user, { id: 'office' })).toBe(ids.length > 0);
      expect(await filter(user, [{ id: 'office' }, { id: 'secret' }])).toHaveLength(ids.length);
      expect(await idsIn(plan(user))).toEqual(ids);
    }
  });

  it('allows a resource that has a definite way beside a conditional one', async () => {
    await server.write('TOUCH', ['doc:both#reader@user:both[in_office]', 'doc:both#owner@user:both']);
    expect(await setUp().check({ id: 'both' }, { id: 'both' })).toBe(true);
    expect(await idsIn(setUp().plan({ id: 'both' }))).toEqual(['both']);
  });

  it.each([
    ['a conditional answer', { context: { ip: '10.1.1.1' } }, 'visitor', /a caveat needs now/],
    ['an unknown permission', { permission: 'raed' }, 'member', /raed/],
    ['an unknown type', { resourceType: 'dco' }, 'member', /dco/],
    ...['*', 'a@b.c'].map((id) => [`the subject ${id}`, {}, id, /subject's "id" is no SpiceDB id/]),
    ...[undefined, null, 1.5, 2 ** 53].map((id) => [`the subject ${id}`, {}, id, /subject's "id" must be/]),
    ['no token', { consistency: () => ({ atLeastAsFresh: undefined }) }, 'member', /"consistency" must give/],
    ['a misspelt consistency', { consistency: 'full' }, 'member', /"consistency" must give/],
    ['an async context', { context: () => Promise.reject(new Error('Down')) }, 'member', /must not be async/],
    ['no context', { context: () => undefined }, 'member', /"context" must give an object/],
    ...[Number.NaN, 1n, undefined, new Set([1]), new Headers(), new Date(Number.NaN), Promise.resolve(1)].map(
      (n) => [`a context with ${n}`, { context: { inner: { n } } }, 'member', /"n" cannot be sent/],
    ),
  ])('fails on %s', (_, options, id, message) =>
    expectErrors({ options }, { id }, { id: 'office' }, message),
  );

  it('fails when the server is slow', async () => {
    server.relay = () => new Promise(() => {});
    await expectErrors({ timeoutMs: 50 }, member, { id: 'handbook' }, /no answer within 50 ms/);
  });

  it('asks for no further page or batch after the deadline', async () => {
    const started = [];
    const slowly = (method, answer) => async (request) => {
      started.push(method);
      await sleep(250);
      return answer(request);
    };
    const promises = {
      lookupResources: slowly('page', () => [
        { resourceObjectId: 'a', permissionship: 1, afterResultCursor: { token: `${started.length}` } },
      ]),
      checkBulkPermissions: slowly('batch', (request) =>
        server.client.promises.checkBulkPermissions(request),
      ),
    };
    const { plan, filter } = setUp({ client: { promises }, timeoutMs: 200 });
    await expectError(plan(member), /no answer within 200 ms/);
    const docs = range(1001, (n) => ({ id: `d${n}` }));
    await expectError(filter(member, docs, { batchSize: 2000 }), /no answer within 200 ms/);
    await sleep(700);
    expect(started).toEqual(['page', 'batch']);
  });

  it("reads options that are a class's getters", async () => {
    const options = asEntity({ ...OPTIONS, resourceIdField: 'docId' });
    const isReader = spiceDbPermission(server.client.promises, options);
    expect(await isReader({ id: 'handbook', docId: 'secret' }, member)).toBe(false);
  });

  it("fails at the client's own deadline, set as in the manual", async () => {
    server.relay = () => new Promise(() => {});
    const client = server.connect({ interceptors: [deadlineInterceptor(50)] });
    onTestFinished(() => client.close());
    await expectErrors({ client }, member, { id: 'handbook' }, /DEADLINE_EXCEEDED/);
  });

  it('fails when the server is down', async () => {
    const other = await startSpiceDb(SCHEMA);
    onTestFinished(other.close);
    other.stopServing();
    await expectErrors({ client: other.client }, member, { id: 'handbook' }, /UNAVAILABLE/);
  });

  function* breakOff(results) {
    yield* results;
    throw new Error('Broken off');
  }
  it.each([
    ['breaks off', breakOff, /Broken off/],
    [
      'has no cursor',
      (results) => results.map((result) => ({ ...result, afterResultCursor: undefined })),
      /no cursor/,
    ],
  ])('gives no part of a look-up that %s', async (_, change, message) => {
    server.relay = async (_method, _request, forward) => change(await forward());
    await expectError(setUp().plan(member), message);
  });

  it.each([
    ['out of order', (pairs) => pairs.toReversed(), /in order/],
    ['too short', (pairs) => pairs.slice(0, 1), /in order/],
    [
      'empty',
      (pairs) => pairs.map((pair) => ({ ...pair, response: { oneofKind: undefined } })),
      /no definite/,
    ],
  ])('fails on a bulk answer that is %s', async (_, change, message) => {
    server.relay = async (_method, _request, forward) => ({ pairs: change((await forward()).pairs) });
    await expectError(setUp().filter(member, [{ id: 'handbook' }, { id: 'secret' }]), message);
  });

  it('reads other id fields, and keeps large numbers exact', async () => {
    await server.write(
      'TOUCH',
      ['9007199254740993', '-1'].map((id) => `doc:${id}#reader@user:42`),
    );
    const options = { resourceIdField: 'key', subjectIdField: 'account' };
    const { filter, plan } = setUp({ options: { ...options, resourceIdType: 'bigint' } });
    const docs = [-1n, 7n, 9007199254740992n, 9007199254740993n].map((key) => ({ key }));
    expect(await filter({ account: 42 }, docs)).toEqual([docs[0], docs[3]]);
    expect((await plan({ account: 42n })).condition.field).toBe('key');
    expect(await idsIn(plan({ account: 42 }))).toEqual([-1n, 9007199254740993n]);
  });

  it.each([
    ['number', '9007199254740993'],
    ['number', '007'],
    ['bigint', 'abc'],
  ])('rejects a plan for ids of the type %s that finds %s', async (resourceIdType, id) => {
    await server.write('TOUCH', [`doc:${id}#reader@user:of${id}`]);
    await expectError(setUp({ options: { resourceIdType } }).plan({ id: `of${id}` }), /"resourceIdType"/);
  });

  // When this fails, SpiceDB is mended, and the manual's warning can name the version.
  it('shows the fault of SpiceDB that the manual warns of: .all() over a relation with a caveat', {
    tags: ['soak'],
  }, async () => {
    const { client, write, close } = await startSpiceDb(`
      caveat flag(on bool) { on }
      definition user {}
      definition folder { relation banned: user; }
      definition doc {
        relation folder: folder | folder with flag
        relation viewer: user
        permission read = viewer - folder.all(banned)
      }`);
    onTestFinished(close);
    await write('TOUCH', [
      'doc:a#folder@folder:f[flag]',
      'doc:b#folder@folder:f',
      'folder:f#banned@user:member',
      'doc:a#viewer@user:member',
      'doc:b#viewer@user:member',
    ]);
    const { check, plan } = setUp({ client, options: { context: { on: false } } });
    expect(await check(member, { id: 'b' })).toBe(false);
    expect(await idsIn(plan(member))).toContain('b');
  });

  it('lists on PGlite exactly the rows that single checks allow, beside local conditions', async () => {
    const db = drizzle();
    onTestFinished(() => db.$client.close());
    const docs = pgTable('docs', { id: text(), key: integer(), isPublic: boolean() });
    await db.$client.exec('create table docs (id text, key integer, "isPublic" boolean)');
    await db
      .insert(docs)
      .values(
        range(12, (n) => ({ id: `row${n}`, key: n % 5 ? n : null, isPublic: [true, false, null][n % 3] })),
      );
    await server.write('TOUCH', [
      'group:inner#member@user:lister',
      'group:outer#member@group:inner#member',
      ...['1', '2', '6', '11'].flatMap((id) => [
        `doc:${id}#reader@group:outer#member`,
        `doc:row${id}#owner@user:owner`,
      ]),
    ]);
    const rows = await db.select().from(docs);
    const { rule: rules } = fc.letrec((tie) => ({
      rule: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constantFrom(isReader, isReader, (doc) => ['is', doc, { isPublic: true }]),
        tie('rule').map((inner) => (...args) => ['NOT', inner(...args)]),
        fc
          .tuple(fc.constantFrom('AND', 'OR'), tie('rule'), tie('rule'))
          .map(([operator, ...inner]) => (...args) => [operator, ...inner.map((rule) => rule(...args))]),
      ),
    }));
    const NUMERIC = { resourceIdField: 'key', resourceIdType: 'number' };
    const sizes = new Set();
    await fc.assert(
      fc.asyncProperty(
        rules,
        fc.constantFrom(['owner', {}], ['lister', NUMERIC], ['lister', NUMERIC], ['nobody', NUMERIC]),
        async (rule, [id, options]) => {
          const { check, filter, plan } = setUp({ rule, options });
          const answers = await Promise.all(rows.map((row) => check({ id }, row)));
          const allowed = rows.filter((_, n) => answers[n]);
          expect(await filter({ id }, rows)).toEqual(allowed);
          expect(
            await db
              .select()
              .from(docs)
              .where(toDrizzle(await plan({ id }), docs)),
          ).toEqual(allowed);
          sizes.add(allowed.length);
        },
      ),
      { seed: 15, numRuns: 30 },
    );
    expect(sizes.size).toBeGreaterThan(5);
  });

  it.each([
    [{ resourceType: undefined }, /"resourceType" must be/],
    [{ permision: 'read' }, /Did you mean "permission"/],
    [{ resourceIdType: 'int' }, /"resourceIdType" must be/],
    [{ subjectIdField: () => 'id' }, /"subjectIdField" must be/],
  ])('throws at once on the options %j', (options, message) =>
    expect(() => setUp({ options })).toThrow(message),
  );

  it('throws at once on the callback client', () => {
    expect(() => spiceDbPermission(server.client, OPTIONS)).toThrow('must be client.promises');
  });
});
