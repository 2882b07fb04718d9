import fc from 'fast-check';
import { expect } from 'vitest';
import { randomRules, TREE_RELATIONS } from './random';

export const withoutRelations = ({ shares, parent, children, linked, ...row }) => row;

function isAbove(row, below, seen = new Set()) {
  return !!below && !seen.has(below) && (below === row || isAbove(row, below.parent, seen.add(below)));
}

/** For random rules, with trees and counts on every ORM: stored posts, and copies that are moved or new. Those keep relations that are wrong. */
export async function expectAttachedToAgree(bouncer, rows, attach, lacks) {
  const moved = rows.flatMap((row, position) => {
    const parent = rows[(position * 7 + 3) % (rows.length + 2)] ?? null;
    const change = { parentId: parent?.id ?? null, ownerId: 1 };
    const fresh = { ...change, id: 1000 + position };
    return [
      // Under its own descendant, a loaded copy would find its stored self above it.
      ...(isAbove(row, parent)
        ? []
        : [{ loaded: { ...row, ...change, parent }, given: { ...row, ...change } }]),
      {
        loaded: { ...row, ...fresh, parent, shares: [], children: [], linked: [] },
        given: { ...row, ...fresh },
      },
    ];
  });
  const cases = [...rows.map((row) => ({ loaded: row, given: row })), ...moved];
  const allowed = (rule, posts) =>
    bouncer.filter('view', posts.keys(), (n) => ({ user: {}, rule, post: posts[n] }));
  const loaded = cases.map((each) => each.loaded);
  const inner = randomRules(lacks.filter((name) => name !== 'trees' && name !== 'count'));
  const rules = fc.oneof(
    inner,
    fc.tuple(fc.constantFrom('via', 'viaSome', 'viaEvery'), inner),
    fc.tuple(
      fc.constantFrom('viaAncestors', 'orAncestors'),
      inner,
      TREE_RELATIONS,
      fc.option(inner, { freq: 2, nil: undefined }),
    ),
  );
  let partial = 0;

  await fc.assert(
    fc.asyncProperty(rules, fc.nat(cases.length - 1), async (rule, n) => {
      const attached = attach(
        cases.map(({ given }) => given),
        false,
        rule,
      );
      const expected = await allowed(rule, loaded);
      if (expected.length > 0 && expected.length < cases.length) partial++;
      expect(await allowed(rule, attached)).toEqual(expected);
      expect(await bouncer.canPerformActivity('view', { user: {}, rule, post: attached[n] })).toBe(
        expected.includes(n),
      );
    }),
    { seed: 31, numRuns: 150 },
  );
  expect(partial).toBeGreaterThan(50);
}
