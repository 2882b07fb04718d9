// Few values, close together, so that random conditions often land on an edge.
import fc from 'fast-check';

const MIDNIGHT = Date.UTC(2026, 0, 2);
const dates = (...offsets) => fc.constantFrom(...offsets).map((offset) => new Date(MIDNIGHT + offset));
const VALUES = {
  ownerId: fc.integer({ min: -1, max: 2 }),
  score: fc.constantFrom(-1, 0, 0.1, 1.5),
  at: dates(-1, 0, 1, 500, 1000),
  coarse: dates(-86_400_000, -1, 0, 1, 1000, 1500, 86_400_000),
  status: fc.constantFrom('draft', 'Draft', 'draft ', '', 'é', '%', "'", 'null'),
  isPublic: fc.boolean(),
};
const orNull = (values) => fc.option(values, { freq: 5 });
const oneKey = (keys, values) =>
  fc.tuple(fc.constantFrom(...keys), values).map(([key, value]) => ({ [key]: value }));
const merged = (parts) =>
  fc.array(parts, { minLength: 1, maxLength: 2 }).map((list) => Object.assign({}, ...list));

function testOf(field, values) {
  const tests = [
    oneKey(['eq', 'ne'], orNull(values)),
    oneKey(['in', 'notIn'], fc.array(orNull(values), { maxLength: 3 })),
  ];
  if (field !== 'status' && field !== 'isPublic') tests.push(oneKey(['lt', 'lte', 'gt', 'gte'], values));
  return oneKey([field], fc.oneof(orNull(values), merged(fc.oneof(...tests))));
}

const QUANTIFIERS = ['some', 'every', 'none'];

export const { rule: randomRules } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 6,
      arbitrary: merged(fc.oneof(...Object.entries(VALUES).map(([field, values]) => testOf(field, values)))),
    },
    { weight: 1, arbitrary: oneKey(['shares'], oneKey(QUANTIFIERS, testOf('teamId', VALUES.ownerId))) },
    { weight: 1, arbitrary: oneKey(['children'], oneKey(QUANTIFIERS, tie('condition'))) },
    { weight: 1, arbitrary: oneKey(['parent'], oneKey(['is'], orNull(tie('condition')))) },
  ),
  rule: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: fc.tuple(fc.constant('is'), tie('condition')) },
    { weight: 1, arbitrary: fc.constantFrom(true, false, ['later', true], ['later', false], ['OR']) },
    { weight: 3, arbitrary: fc.tuple(fc.constant('NOT'), tie('rule')) },
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom('AND', 'OR'), tie('rule'), tie('rule')) },
  ),
}));

/** Posts and their shares, the same on every run. */
export function randomPosts(count) {
  const id = fc.integer({ min: 1, max: count });
  const fields = Object.fromEntries(
    Object.entries({ ...VALUES, parentId: id }).map(([field, values]) => [field, orNull(values)]),
  );
  const sample = (shape) =>
    fc.sample(fc.noBias(fc.record(shape, { noNullPrototype: true })), { seed: 3, numRuns: count });
  return [
    sample(fields).map((post, position) => ({ ...post, id: position + 1 })),
    sample({ postId: id, teamId: orNull(VALUES.ownerId) }),
  ];
}
