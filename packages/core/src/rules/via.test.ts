import { describe, expect, it, vi } from 'vitest';
import { anyRow, via, viaAncestors, viaEvery, viaSome, where } from '../index';
import { boom, bouncerWith, nest, user } from '../policy.fixture';

const bouncer = bouncerWith({ is: where((n) => ({ n })), isOdd: (row) => row.n % 2 === 1 });
const check = (rule) => bouncer.check('run', { user, rule });
const plan = (rule) => bouncer.plan('run', { user, rule, row: anyRow });
const causeOf = (pending) =>
  pending.then(
    () => 'no error',
    ({ cause }) => cause.message,
  );
const isOne = (row) => ['is', row, 1];
const one = { kind: 'compare', field: 'n', operator: 'eq', value: 1 };

describe.each([via, viaSome, viaEvery, viaAncestors].map((rule) => [rule.name, rule]))(
  '%s',
  (name, through) => {
    const isToMany = /Some|Every/.test(name);
    const holding = (related) => ({ to: isToMany ? [related] : related });

    it.each([
      [{}, /The row has no "to"; load it/],
      [{ to: () => [] }, /The row has no "to"/],
      [{ to: 5 }, /must be loaded as/],
      [{ to: Promise.resolve([]) }, /is an await missing/],
      [{ to: isToMany ? null : name === 'via' ? [] : 0 }, /must be loaded as/],
      [holding(undefined), /must be an object|has no "to"/],
      [holding('id'), /must be an object|must be loaded as/],
      [null, /A row must be an object/],
      [undefined, /A row must be an object/],
      [holding(Buffer.from('id')), /"to" is not loaded/],
      [holding(new Date()), /"to" is not loaded/],
      [holding(Object.create({ _bsontype: 'ObjectId' })), /"to" is not loaded/],
      [anyRow, /Cannot read .* anyRow/],
    ])('fails on a relation that was not loaded, under NOT too (%#)', async (row, message) => {
      for (const answer of [true, false]) {
        const rule = through(row, 'to', () => answer);
        expect(await check(['NOT', rule])).toMatchObject({ outcome: 'error' });
        expect((await check(rule)).error.message).toMatch(message);
        if (row !== anyRow) expect(await causeOf(plan(['NOT', rule]))).toMatch(message);
      }
    });

    it('fails where its function throws or gives no rule', async () => {
      const throws = () => {
        throw boom;
      };
      for (const ruleFor of [throws, () => undefined, async () => true]) {
        expect((await check(['NOT', through(holding({ to: null }), 'to', ruleFor)])).outcome).toBe('error');
        await expect(plan(through(anyRow, 'to', ruleFor))).rejects.toMatchObject({ name: 'EvaluationError' });
      }
    });

    it('throws on a bad argument', () => {
      expect(() => through({}, undefined, isOne)).toThrow(`The second argument of ${name}() must be`);
      expect(() => through({}, 'to', ['yes'])).toThrow(`The third argument of ${name}() must be`);
    });

    it('counts as one level of depth', async () => {
      for (const row of [holding({ to: null }), anyRow]) {
        const ask = (depth, inner) => {
          const rule = nest(
            'AND',
            depth,
            through(row, 'to', () => inner),
          );
          return causeOf(row === anyRow ? plan(rule) : bouncer.authorize('run', { user, rule }));
        };
        expect(await ask(63, true)).toBe('no error');
        expect(await ask(64, true)).toMatch(/deeper than 64/);
        expect(await ask(63, ['AND', true])).toMatch(/deeper than 64/);
      }
    });

    it('is refused by a plan where it tests another row than the related one', async () => {
      for (const ruleFor of [
        () => isOne(anyRow),
        (related) => ['OR', isOne(related), ['NOT', isOne(anyRow)]],
        () => via(anyRow, 'other', isOne),
      ])
        expect(await causeOf(plan(through(anyRow, 'to', ruleFor)))).toMatch(
          `under ${name}("to"), and tests another row`,
        );
      const twoDeep = through(anyRow, 'to', (outer) => via(outer, 'to', () => isOne(outer)));
      expect(await causeOf(plan(twoDeep))).toMatch(/"is" is under via\("to"\)/);
    });

    it('is refused by a plan where the related row is read, or given to a plain assertion', async () => {
      expect(await causeOf(plan(through(anyRow, 'to', (row) => row.n === 1)))).toMatch(
        `"n" of the row of ${name}("to")`,
      );
      expect(await causeOf(plan(through(anyRow, 'to', (row) => ['isOdd', row])))).toMatch(
        /depends on "isOdd"/,
      );
    });
  },
);

it('plans over the loaded rows of a relation as an OR, and for viaEvery as an AND', async () => {
  const planOver = (through, list) => plan(through({ list }, 'list', ({ n }) => ['is', anyRow, n]));
  const both = [one, { ...one, value: 2 }];
  expect((await planOver(viaSome, [{ n: 1 }, { n: 2 }])).condition).toEqual({ kind: 'or', conditions: both });
  expect((await planOver(viaEvery, [{ n: 1 }, { n: 2 }])).condition).toEqual({
    kind: 'and',
    conditions: both,
  });
  expect([await planOver(viaSome, []), await planOver(viaEvery, [])]).toEqual([
    { kind: 'none' },
    { kind: 'all' },
  ]);
});

it('refuses a plan where a related row is tested outside its via', async () => {
  let leaked;
  const leak = via(anyRow, 'to', (row) => {
    leaked = row;
    return false;
  });
  const use = viaSome({ list: [{}] }, 'list', () => isOne(leaked));
  expect(await causeOf(plan(['OR', leak, use]))).toMatch(/"is" tests a related row outside/);
});

it('refuses a plan that follows the relations of two params', async () => {
  const view = ({ a, b }) => ['AND', via(a, 'to', isOne), viaEvery(b, 'all', isOne)];
  const own = bouncerWith({ is: where((n) => ({ n })) }, { activities: { view } });
  expect(await causeOf(own.plan('view', { user, a: anyRow, b: anyRow }))).toMatch(
    /"to" and "all" test different/,
  );
});

it('gives the conditions that where() gives for a relation, and one more kind for ancestors', async () => {
  const conditionOf = async (rule) => (await plan(rule)).condition;
  const many = { kind: 'exists', relation: 'to', to: 'many' };
  expect(await conditionOf(via(anyRow, 'to', isOne))).toStrictEqual({ ...many, to: 'one', condition: one });
  expect(await conditionOf(viaSome(anyRow, 'to', () => ['yesLater']))).toStrictEqual(many);
  expect(await conditionOf(viaEvery(anyRow, 'to', () => false))).toStrictEqual({
    kind: 'not',
    condition: many,
  });
  expect(await conditionOf(viaAncestors(anyRow, 'to', isOne))).toStrictEqual({
    kind: 'ancestors',
    relation: 'to',
    condition: one,
  });
});

it('is named by explain, with the rule of each row that was tried', async () => {
  const row = { list: [{ up: null }, { up: { n: 1, up: null } }, { up: null }] };
  const rule = [
    'OR',
    viaSome(row, 'list', (item) => viaAncestors(item, 'up', isOne)),
    via(row, 'other', isOne),
  ];
  const explanation = await bouncer.explain('run', { user, rule });
  expect(explanation.tree.operands[0]).toMatchObject({ kind: 'viaSome', name: 'list' });
  expect(String(explanation).split('\n').slice(2)).toEqual([
    '   ├─ viaSome list: allowed',
    '   │  ├─ viaAncestors up: denied',
    '   │  └─ viaAncestors up: allowed',
    '   │     └─ is: allowed',
    '   └─ via other: skipped',
  ]);
});

describe('a chain of ancestors', () => {
  function chain(length, top = { n: 1, parent: null }) {
    let row = top;
    for (let count = 0; count < length; count++) row = { n: 0, parent: row };
    return row;
  }

  it.each([[isOne], [(row) => ['AND', ['answers', Promise.resolve(true)], isOne(row)]]])(
    'may be 10,000 long, and each is tried once (%#)',
    async (ruleFor) => {
      const spy = vi.fn(ruleFor);
      const rule = viaAncestors(chain(10_000), 'parent', spy);
      expect([(await check(rule)).outcome, spy.mock.calls.length]).toEqual(['allowed', 10_000]);
      expect((await bouncer.explain('run', { user, rule })).tree.operands).toHaveLength(10_000);
    },
  );

  it('needs to be loaded only as far as the ancestor that allows', async () => {
    expect((await check(viaAncestors(chain(2, { n: 1 }), 'parent', isOne))).outcome).toBe('allowed');
    expect((await check(viaAncestors(chain(2, { n: 0 }), 'parent', isOne))).outcome).toBe('error');
  });

  it('does not count the row itself in a cycle, nor the row that it is a copy of', async () => {
    const row = { id: 1, n: 1 };
    row.parent = { id: 2, n: 0, parent: row };
    const outcomeOf = async (start) => (await check(viaAncestors(start, 'parent', isOne))).outcome;
    expect([await outcomeOf(row), await outcomeOf({ ...row })]).toEqual(['denied', 'denied']);
    expect(await outcomeOf({ ...row, n: 5 })).toBe('denied');
    expect(await outcomeOf({ ...row, id: 3 })).toBe('allowed');
    expect(await outcomeOf({ id: 1, parent: { id: 1, n: 1, parent: null } })).toBe('allowed');
    delete row.id;
    expect([await outcomeOf(row), await outcomeOf({ ...row })]).toEqual(['denied', 'denied']);
    for (const sibling of [{}, { n: 2 }])
      expect(await outcomeOf({ ...sibling, parent: row.parent })).toBe('allowed');
  });

  it.each([
    [1, [2, 3]],
    [2, [3]],
  ])('ends on a cycle where a getter makes each parent anew, from %i', async (start, expected) => {
    class Node {
      #id;
      constructor(id) {
        this.#id = id;
      }
      get id() {
        return this.#id;
      }
      get parent() {
        return new Node(this.id === 2 ? 3 : 2);
      }
    }
    const tried = [];
    await check(viaAncestors(new Node(start), 'parent', ({ id }) => tried.push(id) > 9));
    expect(tried).toEqual(expected);
  });

  it('goes on through rows that look alike, where the chain then ends', async () => {
    const row = [[], [], []].reduce((parent, locks) => ({ id: 1, locks, parent }), {
      id: 1,
      locks: ['a'],
      parent: null,
    });
    expect((await check(viaAncestors(row, 'parent', ({ locks }) => locks.length > 0))).outcome).toBe(
      'allowed',
    );
  });

  it('tells rows apart by their class and their getters, and ends where copies repeat', async () => {
    class Folder {
      #fields;
      constructor(fields) {
        this.#fields = fields;
      }
      get id() {
        return 1;
      }
      get n() {
        return this.#fields.n;
      }
      get parent() {
        return this.#fields.parent?.();
      }
    }
    class Doc extends Folder {}
    const outcomeOf = async (row) => (await check(viaAncestors(row, 'parent', isOne))).outcome;
    const below = (Kind, n, parent) => new Kind({ n, parent });
    expect(await outcomeOf(below(Doc, 1, () => below(Folder, 1)))).toBe('allowed');
    expect(await outcomeOf(below(Folder, 0, () => below(Folder, 1)))).toBe('allowed');
    expect(await outcomeOf(below(Folder, 1, () => below(Folder, 1)))).toBe('denied');
    const endless = () => below(Folder, 0, endless);
    expect(await outcomeOf(below(Doc, 1, endless))).toBe('denied');
  });

  it('goes on through rows that have one id and differ in another field', async () => {
    const row = [2, 3, 4].reduce((parent, n) => ({ id: 1, n, parent }), { id: 1, n: 1, parent: null });
    expect((await check(viaAncestors(row, 'parent', isOne))).outcome).toBe('allowed');
  });
});
