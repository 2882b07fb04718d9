// The rows of this source are in memory. The ORMs' own are tested on real databases.
import { describe, expect, it, vi } from 'vitest';
import { compileCondition } from '../conditions/compile';
import {
  anyRow,
  can,
  createBouncer,
  deny,
  fromCallback,
  pickFields,
  via,
  viaAncestors,
  viaEvery,
  viaSome,
  where,
} from '../index';
import { attachRows } from './attach';

const user = { id: 1 };
const PROJECTS = {
  1: { id: 1, isLocked: true, at: new Date(1), size: 1n },
  2: { id: 2, isLocked: false, at: new Date(2), size: 2n },
};
const JOINS = { project: ['projectId'], notes: ['id'], parent: ['parentId'] };

function createSource(overrides) {
  const load = ({ projectId, id }) => ({
    project: PROJECTS[projectId] ?? null,
    notes: id === 1 ? [{ by: 1 }, { by: 2 }] : [],
    parent: null,
  });
  return {
    identity: [JOINS],
    isRelation: (name) => name in JOINS,
    joinOf: ({ kind, relation }) => ({
      fields: JOINS[relation],
      ...(kind === 'ancestors' && { ownKey: ['id'] }),
    }),
    keyOf: (row, name) => ({ name, value: row[name], type: 'number' }),
    answer: vi.fn(async (tests, rows) =>
      rows.map((keys) => tests.map((test) => compileCondition(test).matches(load(keys)))),
    ),
    ...overrides,
  };
}

const is = where((condition) => condition);
const create = (options) =>
  createBouncer({
    assertions: {
      is,
      isLater: where(async (condition) => condition),
      says: (answer) => answer,
      refuses: () => deny('No'),
      errs: fromCallback((done) => done(new Error('Down'))),
    },
    activities: {
      run: ({ ruleFor, ...params }) => ruleFor(params),
      row: { title: ({ row }) => inOpenProject(row) },
    },
    ...options,
  });
const bouncer = create();
const isLocked = (project) => ['is', project, { isLocked: true }];
const inOpenProject = (row) => ['NOT', via(row, 'project', isLocked)];
const paramsFor = (row, ruleFor) => ({ user, row, ruleFor: (params) => ruleFor(params.row) });

async function outcomeOf(row, ruleFor, source = createSource()) {
  const { outcome, error } = await bouncer.check('run', paramsFor(attachRows(row, source), ruleFor));
  return outcome === 'error' ? error.message : outcome;
}

describe('attach', () => {
  it('keeps the fields and the JSON, passes null through, and makes no query', () => {
    const source = createSource();
    const rows = [{ id: 1, project: PROJECTS[1].at }, null, undefined];
    expect(attachRows(rows, source)).toStrictEqual(rows);
    expect([attachRows(null, source), attachRows(undefined, source), source.answer.mock.calls]).toEqual([
      null,
      undefined,
      [],
    ]);
  });

  it.each([7, [[]], Promise.resolve({})])('refuses %o', (row) => {
    expect(() => attachRows(row, createSource())).toThrow('must be a row or an array of rows');
  });

  it('attaches neither the row that it was given nor a copy', async () => {
    const row = { projectId: 2 };
    const attached = attachRows(row, createSource());
    for (const other of [row, { ...attached }, Object.create(attached)])
      expect((await bouncer.check('run', paramsFor(other, inOpenProject))).error.message).toContain(
        'The row has no "project"',
      );
  });

  it('moves a row that is attached already to another source', async () => {
    const first = createSource({ answer: () => Promise.reject(new Error('Closed')) });
    expect(await outcomeOf(attachRows({ projectId: 2 }, first), inOpenProject)).toBe('allowed');
  });

  class Task {
    #title = 'Old';
    projectId = 1;
    get title() {
      return this.#title;
    }
    set title(title) {
      this.#title = title;
    }
    hasTitle(title) {
      return this.#title === title;
    }
    isShared() {
      return this.notes?.length > 0;
    }
  }

  it("keeps an entity's private fields, getters and methods, for the app and for the policy", async () => {
    const entity = new Task();
    const task = Object.assign(attachRows(entity, createSource()), { title: 'New' });
    expect([task instanceof Task, task.constructor, task.title, task.hasTitle('New'), entity.title]).toEqual([
      true,
      Task,
      'New',
      true,
      'New',
    ]);
    expect(await outcomeOf(entity, (row) => row.hasTitle(row.title) && ['is', row, { title: 'New' }])).toBe(
      'allowed',
    );
    expect(await outcomeOf(Object.freeze(entity), inOpenProject)).toBe('denied');
  });

  it('leaves the entity itself unattached', async () => {
    const entity = new Task();
    attachRows(entity, createSource());
    expect((await bouncer.check('run', paramsFor(entity, inOpenProject))).error.message).toContain(
      'The row has no',
    );
  });

  it('fails where a policy uses a function that is bound to the row', async () => {
    const row = { isShared: () => row.notes?.length > 0 };
    expect(await outcomeOf(row, (task) => !task.isShared())).toContain('is bound to an attached row');
  });

  it.each([
    (holder) => ['is', holder, { task: { is: { notes: { none: true } } } }],
    (holder) => via(holder, 'task', (task) => task.notes.length === 0),
    (holder) => ['NOT', viaAncestors(holder, 'parent', () => false)],
  ])('trusts no relation of one that a loaded row leads to (%#)', async (ruleFor) => {
    const stale = attachRows({ id: 1, notes: [], parent: null }, createSource());
    const holder = Object.assign(new Task(), { task: stale, parent: stale });
    expect((await bouncer.check('run', paramsFor(holder, ruleFor))).error.message).toContain('is a relation');
  });

  it("keeps a literal's hidden fields", async () => {
    expect(
      await outcomeOf(Object.defineProperty({}, 'isHidden', { value: true }), (row) => !row.isHidden),
    ).toBe('denied');
  });

  it.each([
    ['a field', (row) => !row.project],
    ['in', (row) => !('project' in row)],
    ['hasOwn', (row) => !Object.hasOwn(row, 'project')],
    ['a method', (row) => !row.isShared()],
    ['a test for null', (row) => ['is', row, { project: null }]],
    ['a where that is called', (row) => is(row, { project: { is: null } })],
  ])('fails where a policy reads a relation by %s, loaded or not', async (_, ruleFor) => {
    for (const loaded of [{}, { project: null, notes: [] }])
      expect(await outcomeOf(Object.assign(new Task(), loaded), ruleFor)).toContain(
        'is a relation of an attached row',
      );
  });

  it('leaves the relations out where a policy lists the fields', async () => {
    expect(await outcomeOf({ id: 1, notes: [] }, (row) => JSON.stringify(row) === '{"id":1}')).toBe(
      'allowed',
    );
  });

  it('fails where the app calls a where on a relation of one', () => {
    expect(() => is(attachRows({ project: null }, createSource()), { project: { is: null } })).toThrow(
      'is a relation',
    );
  });
});

describe('the params', () => {
  const row = attachRows({ id: 1, projectId: 1 }, createSource());
  class Params {
    #row = row;
    user = user;
    get row() {
      return this.#row;
    }
  }

  it.each([
    ['in an array', { rows: [...Array(7), ...Array(20).fill(row)] }, ({ rows }) => !rows[26].project],
    ['in a literal', { move: { row } }, ({ move }) => !move.row.project],
    ['in a literal in an array', { moves: [{ row }] }, ({ moves }) => !moves[0].row.project],
    [
      'as the user',
      { user: row },
      (params) => can('run', { ...params, ruleFor: (inner) => !inner.user.project }),
    ],
    ['that only can() is given', {}, () => can('run', { row, ruleFor: (inner) => !inner.row.project })],
  ])('hide the relations of a row %s', async (_, params, ruleFor) => {
    expect((await bouncer.check('run', { user, ...params, ruleFor })).error.message).toContain(
      'is a relation',
    );
  });

  it("hide those of a row in an instance's getter, and of one that is the params", async () => {
    const reader = createBouncer({
      assertions: {},
      activities: { run: (params) => !(params.row ?? params).project },
    });
    for (const params of [new Params(), attachRows({ user }, createSource())])
      expect((await reader.check('run', params)).error.message).toContain('is a relation');
  });

  it('stay the same objects where they hold no attached row, and no getter runs', async () => {
    const seen = vi.fn(() => true);
    const params = {
      user,
      list: [{}, Number.NaN],
      get lazy() {
        throw new Error('Read');
      },
    };
    await createBouncer({ assertions: {}, activities: { run: seen } }).authorize('run', params);
    expect(seen.mock.calls[0][0]).toBe(params);
  });

  it('reach onDecision as they were given', async () => {
    const onDecision = vi.fn();
    await create({ onDecision }).check('run', paramsFor(row, inOpenProject));
    expect(onDecision.mock.calls[0][1].row).toBe(row);
  });
});

describe('a check', () => {
  const locked = { project: { is: { isLocked: true } } };

  it.each([
    [{ id: 1, projectId: 1, n: 1 }, 'allowed', 1],
    [{ id: 2, projectId: 1, n: 1 }, 'denied', 1],
    [{ id: 1, projectId: 2, n: 1 }, 'denied', 1],
    [{ id: 1, projectId: 1, n: 2 }, 'denied', 0],
    [{ id: 1, projectId: null, n: 1 }, 'denied', 0],
    [{ id: 1, n: 2 }, expect.stringContaining('has no "projectId"'), 0],
    [{ id: 1, projectId: 1 }, expect.stringContaining('has no "n"'), 0],
  ])('of %o makes one query for a where, unless its own fields decide', async (row, outcome, queries) => {
    for (const name of ['is', 'isLater']) {
      const source = createSource();
      const condition = { n: 1, ...locked, notes: { none: { by: 3 }, some: true } };
      expect([
        await outcomeOf(row, (task) => [name, task, condition], source),
        source.answer.mock.calls.length,
      ]).toEqual([outcome, queries]);
    }
  });

  it.each([
    [(row) => viaSome(row, 'notes', (note) => ['is', note, { by: 2 }]), 'allowed', 'denied'],
    [(row) => viaEvery(row, 'notes', (note) => ['is', note, { by: 2 }]), 'denied', 'allowed'],
    [(row) => viaEvery(row, 'notes', () => true), 'allowed', 'allowed'],
    [(row) => viaSome(row, 'notes', () => false), 'denied', 'denied'],
    [(row) => ['is', row, { notes: { none: true } }], 'denied', 'allowed'],
    [(row) => ['is', row, { id: { in: [1, null] } }], 'allowed', 'allowed'],
    [
      (row) =>
        viaSome(row, 'notes', (note) =>
          can('run', { note, ruleFor: (inner) => ['is', inner.note, { by: inner.user.id }] }),
        ),
      'allowed',
      'denied',
    ],
  ])('follows many rows, and a null key to none (%#)', async (ruleFor, some, none) => {
    expect([await outcomeOf({ id: 1 }, ruleFor), await outcomeOf({ id: null }, ruleFor)]).toEqual([
      some,
      none,
    ]);
  });

  it("needs no key of the row's own for a tree, and passes it on if there is one", async () => {
    const source = createSource();
    for (const row of [{ parentId: 5 }, { parentId: 5, id: 6 }])
      expect(await outcomeOf(row, (task) => viaAncestors(task, 'parent', () => true), source)).toBe('denied');
    expect(source.answer.mock.calls.map(([, [keys]]) => keys)).toEqual([
      { id: null, parentId: 5 },
      { id: 6, parentId: 5 },
    ]);
  });

  it.each([
    ['number', undefined, 'has no "projectId"'],
    ['number', '1', 'is a string, and its column holds a number'],
    ['uuid', 1, 'is a number, and its column holds a string'],
    ['number', 0.6, 'whole number'],
    ['number', 2 ** 53, 'whole number'],
    ['exact', '1.5', 'whole number'],
    ['exact', 'x1', 'whole number'],
    [undefined, Number.NaN, 'must be a string'],
    ['date', new Date(0), 'must be a string'],
    [undefined, {}, 'must be a string'],
    ['string', 'a\0', 'NUL'],
    ['string', '\uD800', 'surrogate'],
    ['exact', '-12', 'allowed'],
    ['exact', '12', 'allowed'],
    ['uuid', 'A'.repeat(32), 'allowed'],
    ['uuid', 'A'.repeat(33), 'is not a UUID'],
    ['unsupported', 2, 'allowed'],
    [undefined, 2n, 'allowed'],
  ])('with a key of the type %s that is %o: %s', async (type, projectId, outcome) => {
    const traits = type === 'exact' ? { type: 'string', isExactNumber: true } : { type };
    const source = createSource({ keyOf: (row, name) => ({ name, value: row[name], ...traits }) });
    expect(await outcomeOf({ projectId }, inOpenProject, source)).toContain(outcome);
    expect(
      await outcomeOf({ projectId }, (row) => ['NOT', via(row, 'project', () => false)], source),
    ).toContain(outcome);
  });

  it.each([
    ['a plain assertion on the related row', (project) => ['says', project], 'Define it with where()'],
    ['a read of the related row', (project) => project.isLocked, 'Cannot read "isLocked"'],
    ['an assertion that fails', () => ['says', 7], 'must be true, false or deny()'],
    ["a callback's error", () => ['errs'], "NOT cannot allow on a callback's error"],
    ['an activity that reaches itself', () => can('run', { ruleFor: () => can('run') }), 'reaches itself'],
  ])('fails under NOT where a via has %s', async (_, ruleFor, message) => {
    expect(await outcomeOf({ projectId: 2 }, (row) => ['NOT', via(row, 'project', ruleFor)])).toContain(
      message,
    );
  });

  it('fails where the query fails or is late, and an OR may still allow', async () => {
    const failing = createSource({ answer: () => Promise.reject(new Error('Down')) });
    expect(await outcomeOf({ projectId: 2 }, inOpenProject, failing)).toBe('Down');
    expect(await outcomeOf({ projectId: 2 }, (row) => ['NOT', ['is', row, locked]], failing)).toBe('Down');
    expect(await outcomeOf({ projectId: 2 }, (row) => ['OR', inOpenProject(row), true], failing)).toBe(
      'allowed',
    );
    const row = attachRows({ projectId: 2 }, createSource({ answer: () => new Promise(() => {}) }));
    expect(
      (await create({ timeoutMs: 5 }).check('run', paramsFor(row, inOpenProject))).error.message,
    ).toContain('within 5 ms');
  });

  it('is refused, with no query, where it must be sync', () => {
    const source = createSource();
    const row = attachRows({ projectId: 2 }, source);
    for (const ruleFor of [inOpenProject, (task) => ['NOT', ['is', task, locked]]])
      expect(() =>
        bouncer.canPerformActivitySync(
          'run',
          paramsFor(row, (task) => ['OR', ruleFor(task), true]),
        ),
      ).toThrow(
        expect.objectContaining({
          cause: expect.objectContaining({ message: expect.stringContaining('answers later') }),
        }),
      );
    expect(source.answer).not.toHaveBeenCalled();
  });

  it('has the reasons from outside a via, and shows the via when it is explained', async () => {
    const ruleFor = (row) => [
      'OR',
      ['is', row, locked],
      via(row, 'project', () => ['says', false]),
      ['refuses'],
    ];
    const explained = await bouncer.explain(
      'run',
      paramsFor(attachRows({ projectId: 2 }, createSource()), ruleFor),
    );
    expect(explained.reasons).toEqual([{ assertion: 'is' }, { assertion: 'refuses', message: 'No' }]);
    expect(`${explained}`).toContain('project');
  });
});

describe('many checks', () => {
  it('share one query in filter, and in a forUser object until it forgets', async () => {
    const source = createSource();
    const rows = attachRows(
      [1, 2, 2, 1, 3].map((projectId) => ({ projectId, title: 'A' })),
      source,
    );
    expect(await bouncer.filter('row:title', rows, (row) => ({ user, row }))).toEqual([
      rows[1],
      rows[2],
      rows[4],
    ]);
    const mine = bouncer.forUser(user);
    const pick = () => Promise.all(rows.slice(0, 2).map((row) => pickFields(mine, 'row', row, { row })));
    expect([await pick(), await pick()]).toEqual(Array(2).fill([{}, { title: 'A' }]));
    mine.forget();
    await pick();
    expect(source.answer.mock.calls.map(([, keys]) => keys.length)).toEqual([3, 2, 2]);
  });

  it('share no answer between sources, or between tests that only look alike', async () => {
    const mine = bouncer.forUser(user);
    const ask = async (condition, source = createSource()) =>
      (
        await mine.check(
          'run',
          paramsFor(attachRows({ projectId: 1 }, source), (row) => [
            'is',
            row,
            { project: { is: condition } },
          ]),
        )
      ).outcome;
    const other = createSource({ identity: [{}], answer: async () => [[false]] });
    expect([
      await ask({ id: 1 }),
      await ask({ id: 1 }, other),
      await ask({ id: 2 }),
      await ask({ id: 1n }),
    ]).toEqual(['allowed', 'denied', 'denied', 'error']);
    expect([await ask({ id: { lt: 9 } }), await ask({ id: { lt: 0 } })]).toEqual(['allowed', 'denied']);
    const at = new Date(1);
    expect([
      await ask({ at }),
      await ask({ at: new Date(2) }),
      await ask({ at: at.toJSON() }),
      await ask({ size: 1n }),
    ]).toEqual(['allowed', 'denied', 'error', 'allowed']);
  });
});

describe('a plan', () => {
  const plan = (projectId, ruleFor) =>
    bouncer.plan('run', { user, row: attachRows({ projectId }, createSource()), item: anyRow, ruleFor });

  it('asks the database about an attached row among its params', async () => {
    const ruleFor = ({ row, item }) => ['AND', inOpenProject(row), ['is', item, { n: 1 }]];
    expect([(await plan(1, ruleFor)).kind, (await plan(2, ruleFor)).kind]).toEqual(['none', 'some']);
  });

  it("fails where that row's via tests anyRow", async () => {
    const ruleFor = ({ row, item }) => ['NOT', via(row, 'project', () => ['is', item, { n: 1 }])];
    await expect(plan(1, ruleFor)).rejects.toMatchObject({
      cause: { message: expect.stringContaining('tests another row') },
    });
  });
});
