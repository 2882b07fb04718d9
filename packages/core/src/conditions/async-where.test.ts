import { expect, it, vi } from 'vitest';
import { anyRow, viaEvery, where } from '../index';
import { boom, bouncerWith, user } from '../policy.fixture';

const rows = Array.from({ length: 1500 }, (_, n) => ({ n }));
const CALLS = {
  check: (bouncer, ruleFor) => bouncer.authorize('run', { user, rule: viaEvery({ rows }, 'rows', ruleFor) }),
  filter: (bouncer, ruleFor) => bouncer.filter('run', rows, (row) => ({ user, rule: ruleFor(row) })),
  permittedActivities: (bouncer, ruleFor) =>
    bouncer.permittedActivities(['run', 'open'], { user, rule: ruleFor(rows[0]) }),
  plan: (bouncer, ruleFor) => bouncer.plan('run', { user, rule: ['AND', ruleFor(anyRow), ruleFor(anyRow)] }),
};

it.each(Object.entries(CALLS))('runs once in a %s for the same arguments after the row', async (_, call) => {
  const build = vi.fn(async (who, [least]) => ({ n: { gte: who.id * least } }));
  const bouncer = bouncerWith({ is: where(build) });
  const ruleFor = (row) => ['AND', ['is', row, user, [0]], ['is', row, user, [-1]]];
  await call(bouncer, ruleFor);
  expect(build).toHaveBeenCalledTimes(2);
  await call(bouncer, ruleFor);
  expect(build).toHaveBeenCalledTimes(4);
});

it.each(
  Object.entries(CALLS).flatMap(([name, call]) =>
    [
      [() => Promise.reject(boom), /hunter2/],
      [() => new Promise(() => {}), /"is" gave no answer within 10 ms/],
      [async () => undefined, /A condition must be an object literal/],
      [async () => ({}), /is empty/],
      [async () => ({ n: { in: Promise.resolve([]) } }), /is an await missing/],
    ].map((failure) => [name, call, ...failure]),
  ),
)('fails a %s where it has no condition to give, under NOT too (%#)', async (_, call, build, message) => {
  const bouncer = bouncerWith({ is: where(build) }, { timeoutMs: 10 });
  await expect(call(bouncer, (row) => ['NOT', ['is', row]])).rejects.toMatchObject({
    cause: { message: expect.stringMatching(message) },
  });
});

it("takes another library's thenable, and can be called by itself", async () => {
  const then = (resolve) => resolve({ n: 1 });
  const is = where(() => ({ then }));
  expect([await is(rows[1]), await is(rows[2])]).toEqual([true, false]);
  expect(await CALLS.filter(bouncerWith({ is }), (row) => ['is', row])).toEqual([rows[1]]);
});

it('fails only the row that lacks a field', async () => {
  const bouncer = bouncerWith({ is: where(async () => ({ n: 1 })) });
  const decision = await bouncer.check('run', { user, rule: ['OR', ['is', {}], ['is', rows[1]]] });
  expect(decision).toMatchObject({ allowed: true, error: { message: expect.stringMatching(/no "n"/) } });
});

it('is under the deadline in a plan where a wrapper has copied its marks', async () => {
  const is = Object.assign(
    () => false,
    where(() => new Promise(() => {})),
  );
  await expect(
    CALLS.plan(bouncerWith({ is }, { timeoutMs: 10 }), (row) => ['is', row]),
  ).rejects.toMatchObject({
    cause: { message: expect.stringMatching(/no answer within/) },
  });
});
