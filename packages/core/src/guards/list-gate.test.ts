// The list guards of real frameworks are tested in the guard contract.
import { expect, it } from 'vitest';
import { allowGuests, anyRow, createBouncer } from '../index';
import { createGate } from './gate';

const bouncer = createBouncer({
  assertions: { fails: () => Promise.reject(new Error('Down')) },
  activities: {
    all: () => true,
    asked: ({ isOpen }) => !!isOpen,
    none: allowGuests(() => false),
    broken: () => ['fails'],
  },
});
const gate = createGate(bouncer, {}, { user: (request) => request.user, routeParams: () => ({}) });
const row = () => ({ row: anyRow });

async function passing(...names) {
  const request = { user: {} };
  for (const name of names) expect(await gate.listCheckpoint(name, row)(request)).toBeUndefined();
  return request;
}

it('holds back a success, and nothing else, until the plan is taken', async () => {
  const request = await passing('none');
  const held = () =>
    [200, 299, 300, 302, 304, 404, 500].filter((status) => gate.untakenPlan(request, status));
  expect(gate.untakenPlan(request, 200).message).toContain('did not take the plan of "none"');
  expect([held(), gate.planOf(request), held()]).toEqual([[200, 299, 304], { kind: 'none' }, []]);
});

it('needs each of several plans to be taken by its name', async () => {
  const request = await passing('all', 'none');
  expect(() => gate.planOf(request)).toThrow('Several list guards');
  expect([gate.planOf(request, 'none'), !!gate.untakenPlan(request, 200)]).toEqual([{ kind: 'none' }, true]);
  expect([gate.planOf(request, 'all'), !!gate.untakenPlan(request, 200)]).toEqual([{ kind: 'all' }, false]);
});

it('takes the plans of one activity together, if they are the same', async () => {
  const request = await passing('all', 'all');
  expect([gate.planOf(request), gate.untakenPlan(request, 200)]).toEqual([{ kind: 'all' }, undefined]);
  const mixed = await passing('asked');
  await gate.listCheckpoint('asked', () => ({ ...row(), isOpen: true }))(mixed);
  expect(() => gate.planOf(mixed, 'asked')).toThrow('Several list guards');
  const alike = await passing('asked', 'none');
  expect(() => gate.planOf(alike)).toThrow('Several list guards');
});

it("takes no plan from an ordinary guard, and prefers that guard's params", async () => {
  const request = { user: {} };
  const load = () => ({ row: 1 });
  gate.checkpoint('all', load)(request);
  expect(() => gate.planOf(request)).toThrow('No list guard for an activity');
  expect(gate.untakenPlan(request, 200)).toBeUndefined();
  await gate.listCheckpoint('all', row)(request);
  expect([gate.paramsOf(request, 'all').row, gate.paramsOf(request, load).row]).toEqual([1, 1]);
  expect(gate.paramsOf(request, row).row === anyRow).toBe(true);
  expect(() => gate.paramsOf(request, () => ({}))).toThrow('No guard for that params function');
});

it.each([
  ['all', undefined, row, 401],
  ['none', undefined, row, 401],
  ['broken', {}, row, 500],
  ['all', {}, () => ({ row: {} }), 500],
])('stops "%s" for the user %o, and leaves no plan', async (name, user, load, status) => {
  const request = { user };
  const { error, refusal } = await gate.listCheckpoint(name, load)(request);
  expect([error.status, refusal?.status]).toEqual([status, status === 401 ? 401 : undefined]);
  expect(() => gate.planOf(request, name)).toThrow(`No list guard for "${name}"`);
});
