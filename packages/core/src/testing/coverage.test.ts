import { expect, it } from 'vitest';
import { createBouncer } from '../index';
import { user } from '../policy.fixture';
import { trackCoverage } from './index';

const create = () =>
  createBouncer({
    assertions: { first: (n) => n === 1, second: async (n) => n === 2, third: (n) => n === 3 },
    activities: {
      view: ({ n }) => ['OR', ['first', n], ['second', n]],
      edit: ({ n }) => ['NOT', ['third', n]],
    },
  });

it('lists what was never asked, never allowed and never denied, until nothing is left', async () => {
  const bouncer = create();
  const coverage = trackCoverage(bouncer);
  bouncer.canPerformActivitySync('view', { user, n: 1 });
  expect(coverage.report()).toEqual({
    isComplete: false,
    neverAsked: ['edit'],
    neverAllowed: [{ activity: 'view', assertion: 'second' }],
    neverDenied: [
      { activity: 'view', assertion: 'first' },
      { activity: 'view', assertion: 'second' },
    ],
    neverUsed: ['third'],
  });
  expect(coverage.assertComplete).toThrow(
    /edit was never asked\n.*view: second never allowed\n.*view: first never denied.*third was in no rule/s,
  );

  await bouncer.filter('view', [2, 3], (n) => ({ user, n }));
  await bouncer.permittedActivities(['edit'], { user, n: 3 });
  expect(String(await bouncer.explain('edit', { user, n: 1 }))).toContain('third: denied');
  expect(coverage.report().isComplete).toBe(true);
  expect(coverage.assertComplete).not.toThrow();
});

it('does not count a stranger, whom the activity never saw', async () => {
  const bouncer = create();
  const coverage = trackCoverage(bouncer);
  await bouncer.check('view', { n: 1 });
  expect(coverage.report().neverAsked).toEqual(['view', 'edit']);
});

it('stops one tracker and not another', async () => {
  const bouncer = create();
  const [kept, stopped] = [trackCoverage(bouncer), trackCoverage(bouncer)];
  stopped.stop();
  await bouncer.check('view', { user, n: 1 });
  expect([kept.report().neverAsked, stopped.report().neverAsked]).toEqual([['edit'], ['view', 'edit']]);
});
