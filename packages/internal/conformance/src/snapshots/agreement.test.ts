import { allowGuests, anyRow, createBouncer, createSnapshot, field } from '@bouncer/core';
import { readSnapshot } from '@bouncer/core/client';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asEntity } from '../../../../core/src/entity.fixture';
import { assertions, bindRule, levels, linkRows, randomPosts, randomRules } from '../lists/random';

const throughJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item)));
const run = ({ post, rule }) => bindRule(rule, post);
const bouncer = createBouncer({
  assertions,
  activities: { ...levels, open: allowGuests(run), closed: run },
});

/** Gives the answers, so that a test can show that there were both kinds. */
async function expectAgreement(rule, user, rows, sentRows) {
  const params = { post: anyRow, rule };
  const snapshot = await createSnapshot(bouncer, user, { open: params, closed: params });
  const { can } = readSnapshot(JSON.parse(JSON.stringify(snapshot)));
  const answers = [];
  for (const name of ['open', 'closed']) {
    const expected = await Promise.all(
      rows.map((post) => bouncer.canPerformActivity(name, { user, post, rule })),
    );
    expect(rows.map((row) => can(name, row))).toEqual(expected);
    expect(sentRows.map((row) => can(name, row))).toEqual(expected);
    answers.push(expected);
  }
  return new Set(answers[0]);
}

it('answers as the server does, for random rules and rows, before and after JSON', async () => {
  const [posts, shares, links] = randomPosts(30);
  const rows = linkRows(posts.map(asEntity), shares.map(asEntity), links);
  const sentRows = linkRows(...throughJson(randomPosts(30)));
  let mixed = 0;
  await fc.assert(
    fc.asyncProperty(
      randomRules([]),
      fc.constantFrom({ id: 1 }, { id: 1 }, undefined),
      async (rule, user) => {
        if ((await expectAgreement(rule, user, rows, sentRows)).size === 2) mixed++;
      },
    ),
    { seed: 14, numRuns: 1000 },
  );
  expect(mixed).toBeGreaterThan(400);
});

// As strings, these are in another order than their values.
it.each([
  ['bigints', [-10n, -9n, 0n, 9n, 10n, 2n ** 53n, 2n ** 53n + 1n]],
  ['dates', [-8.64e15, -1e14, -1, 0, 1, 2.6e14, 8.64e15].map((time) => new Date(time))],
])('compares %s by value in every test, though JSON makes them strings', async (_, values) => {
  const orNull = [...values, null];
  const rows = orNull.flatMap((a) => orNull.map((b) => ({ a, b, list: b === null ? null : [a, b] })));
  const value = fc.constantFrom(...values);
  const testOf = (name, operators, operand) =>
    fc
      .tuple(fc.constantFrom(...operators), operand)
      .map(([operator, given]) => ({ [name]: { [operator]: given } }));
  const conditions = fc.oneof(
    testOf('a', ['eq', 'ne', 'lt', 'lte', 'gt', 'gte'], fc.oneof(value, fc.constant(field('b')))),
    testOf('a', ['in', 'notIn'], fc.array(fc.constantFrom(...orNull))),
    testOf('list', ['hasSome', 'hasEvery'], fc.array(value, { maxLength: 2 })),
  );
  let mixed = 0;
  await fc.assert(
    fc.asyncProperty(conditions, async (condition) => {
      if ((await expectAgreement(['is', condition], { id: 1 }, rows, throughJson(rows))).size === 2) mixed++;
    }),
    { seed: 15, numRuns: 200 },
  );
  expect(mixed).toBeGreaterThan(120);
});
