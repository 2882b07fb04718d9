import { expect, it, vi } from 'vitest';
import * as core from '../index';
import { user } from '../policy.fixture';

vi.resetModules();
const copy = await import('../index');

it('knows its errors from another copy of core, and tells them apart', () => {
  expect(copy.NotAuthorizedError).not.toBe(core.NotAuthorizedError);
  const names = ['EvaluationError', 'NotAuthenticatedError', 'NotAuthorizedError'];
  for (const made of names) {
    for (const asked of names) expect(new copy[made]('run') instanceof core[asked]).toBe(made === asked);
    for (const other of [null, undefined, 'x', new Error(), { name: made }, core[made]])
      expect(other instanceof core[made]).toBe(false);
  }
});

it("leaves an app's subclass its own", () => {
  class Own extends core.NotAuthorizedError {}
  expect([new Own('run') instanceof Own, new Own('run') instanceof core.NotAuthorizedError]).toEqual([
    true,
    true,
  ]);
  expect(new core.NotAuthorizedError('run') instanceof Own).toBe(false);
});

it('takes the helpers of another copy of core', async () => {
  const bouncer = core.createBouncer({
    assertions: {
      isMine: copy.where(() => ({ id: 1 })),
      never: copy.batched((calls) => calls.map(() => copy.deny('No'))),
    },
    activities: { view: copy.allowGuests(({ row }) => ['OR', ['never'], ['isMine', row]]) },
  });
  expect(await bouncer.filter('view', [{ id: 1 }, { id: 2 }], (row) => ({ row }))).toEqual([{ id: 1 }]);
  expect((await bouncer.plan('view', { user, row: copy.anyRow })).kind).toBe('some');
});

it('takes the rules, wrappers and field helpers of another copy of core', async () => {
  const lookUp = vi.fn(async () => ({ id: 1 }));
  const bouncer = core.createBouncer({
    assertions: { isFirst: copy.where(lookUp) },
    activities: copy.around(
      {
        first: core.allowGuests(({ row }) => ['isFirst', row]),
        read: {
          id: core.allowGuests(({ row }) =>
            copy.viaAncestors(row, 'up', (above) => copy.can('first', { row: above })),
          ),
        },
      },
      (rule) => rule,
    ),
  });
  const mine = bouncer.forUser(undefined);
  const row = { id: 3, up: { id: 2, up: { id: 1 } } };
  expect(await copy.pickFields(mine, 'read', row, { row })).toEqual({ id: 3 });
  expect(String(await mine.explain('read:id', { row }))).toContain('can first: allowed');
  for (const { anyRow } of [core, copy])
    expect((await mine.plan('read:id', { row: anyRow })).condition.kind).toBe('ancestors');
  expect(lookUp).toHaveBeenCalledOnce();
});

it('carries the details of the deny() that gave its message', () => {
  const reasons = [{ assertion: 'a', message: 'Too many', details: { max: 5 } }, { assertion: 'b' }];
  expect(JSON.parse(JSON.stringify(new core.NotAuthorizedError('run', reasons))).details).toEqual({ max: 5 });
  expect(
    new core.NotAuthorizedError('run', [...reasons, { assertion: 'c', message: 'No' }]),
  ).not.toHaveProperty('details');
});
