// Few values, close together, so that random conditions often land on an edge.
import {
  can,
  canAs,
  day,
  decimal,
  deny,
  field,
  known,
  via,
  viaAncestors,
  viaEvery,
  viaSome,
  where,
} from '@bouncer/core';
import fc from 'fast-check';

const MIDNIGHT = Date.UTC(2026, 0, 2);
const dates = (...offsets) => fc.constantFrom(...offsets).map((offset) => new Date(MIDNIGHT + offset));
const TEXTS = fc.constantFrom(
  'draft',
  'Draft',
  'draft ',
  'dr',
  'aft',
  '',
  'é',
  'e',
  '%',
  'd_',
  '\\',
  'a\\%!',
  '*',
  '[d]?',
  "'",
  '"',
  'null',
  '😀',
  '😁a',
);
const DAYS = fc.constantFrom('2026-01-31', '2026-02-01', '1999-12-31');
const PRICES = fc.constantFrom('10.5', '10.50', '10.50000000000000000001', '-0.5', '0', '9007199254740993');
const KEYS = fc.constantFrom('a', 'a', 'a', 'A', '0', 'a.b', '"', '\\', '*', "'é", '');
const SCALARS = fc.constantFrom(1, 1, '1', 0, 0.1, true, false, 'true', null, 'null', 'a', 'A', 'a ', '😀"');
const VALUES = {
  ownerId: fc.integer({ min: -1, max: 2 }),
  score: fc.constantFrom(-1, 0, 0.1, 1.5),
  at: dates(-1, 0, 1, 500, 1000),
  coarse: dates(-86_400_000, -1, 0, 1, 1000, 1500, 86_400_000),
  status: TEXTS,
  isPublic: fc.boolean(),
};
const orNull = (values) => fc.option(values, { freq: 5 });
const oneKey = (keys, values) =>
  fc.tuple(fc.constantFrom(...keys), values).map(([key, value]) => ({ [key]: value }));
const merged = (parts) =>
  fc.array(parts, { minLength: 1, maxLength: 2 }).map((list) => Object.assign({}, ...list));

function testOf(name, values) {
  const tests = [
    oneKey(['eq', 'ne'], orNull(values)),
    oneKey(['in', 'notIn'], fc.array(orNull(values), { maxLength: 3 })),
  ];
  if (name !== 'status' && name !== 'isPublic') tests.push(oneKey(['lt', 'lte', 'gt', 'gte'], values));
  const perhaps = fc.option(values, { freq: 2, nil: undefined }).map(known);
  tests.push(
    fc.oneof(oneKey(['eq', 'ne'], perhaps), oneKey(['in', 'notIn'], fc.array(perhaps, { maxLength: 2 }))),
  );
  return oneKey([name], fc.oneof(orNull(values), merged(fc.oneof(...tests))));
}

const QUANTIFIERS = ['some', 'every', 'none'];

/** Each takes a post, and a function that gives the inner rule for any post. */
const NESTED = {
  can: (post, ruleFor, depth) => can(`level${depth}`, { post, ruleFor }),
  canAs: (post, ruleFor, depth) => canAs({ depth }, `level${depth}`, { post, ruleFor }),
  via: (post, ruleFor) => via(post, 'parent', ruleFor),
  viaSome: (post, ruleFor) => viaSome(post, 'children', ruleFor),
  viaEvery: (post, ruleFor) => viaEvery(post, 'children', ruleFor),
};

/** Each is followed by a rule, a relation, and perhaps a rule for `until`. */
const TREES = {
  viaAncestors: (post, relation, ruleFor, until) => viaAncestors(post, relation, ruleFor, { until }),
  orAncestors: (post, ...rest) => ['OR', rest[1](post), TREES.viaAncestors(post, ...rest)],
};

/** To one, to many, and many to many. */
export const TREE_RELATIONS = fc.constantFrom('parent', 'children', 'linked');

/** What the random rules name. */
export const assertions = {
  is: where((condition) => condition),
  isLater: where(async (condition) => condition),
  later: async (answer) => answer,
  fails: () => Promise.reject(new Error('Down')),
};

/** One activity for each depth, since a plan refuses one that reaches itself. */
export const levels = Object.fromEntries(
  [0, 1, 2, 3].map((depth) => [`level${depth}`, ({ post, ruleFor }) => ruleFor(post)]),
);

/** From one of the random rules to a real one, about this post. */
export function bindRule(rule, post, depth = 0) {
  if (!Array.isArray(rule)) return rule;
  const [name, first, relation = 'parent', until] = rule;
  const ruleOf = (inner) => (row) => bindRule(inner, row, depth + 1);
  if (name === 'deny') return deny('No');
  if (name === 'is' || name === 'isLater') return [name, post, first];
  if (name in NESTED) return NESTED[name](post, ruleOf(first), depth);
  if (name in TREES)
    return TREES[name](post, relation, ruleOf(first), until === undefined ? until : ruleOf(until));
  return rule.map((part) => bindRule(part, post, depth + 1));
}

const COMPARISONS = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte'];
const ofField = (name, ...tests) => oneKey([name], fc.oneof(...tests));
const listOf = (values) => fc.array(values, { maxLength: 3 });

/** By the field that each needs. */
const TESTS = {
  ...Object.fromEntries(Object.entries(VALUES).map(([name, values]) => [name, testOf(name, values)])),
  note: ofField(
    'status',
    oneKey(['startsWith', 'endsWith', 'contains'], TEXTS),
    oneKey(['eq', 'ne'], fc.constant(field('note'))),
  ),
  seats: ofField('seats', oneKey(COMPARISONS, fc.constant(field('ownerId')))),
  until: ofField('until', oneKey(COMPARISONS, fc.constant(field('at')))),
  due: testOf('due', DAYS.map(day)),
  price: testOf('price', PRICES.map(decimal)),
  tags: ofField(
    'tags',
    oneKey(['has'], TEXTS),
    oneKey(['hasSome', 'hasEvery'], listOf(TEXTS)),
    fc.constant(null),
  ),
  meta: ofField(
    'meta',
    fc
      .tuple(
        fc.array(KEYS, { minLength: 1, maxLength: 2 }),
        fc.oneof(oneKey(['eq', 'ne'], SCALARS), oneKey(['in', 'notIn'], listOf(SCALARS))),
      )
      .map(([path, test]) => ({ path, ...test })),
  ),
};

const BOUNDS = merged(
  oneKey(COMPARISONS, fc.oneof(fc.integer({ min: -1, max: 3 }), fc.constant(field('seats')))),
);

/** Rules that use all but the fields in `lacks`, which may also have 'count' and 'trees'. */
export function randomRules(lacks) {
  const without = (all) => Object.keys(all).filter((name) => !lacks.includes(name));
  const weightOf = (name, weight) => (lacks.includes(name) ? 0 : weight);
  return fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 2 },
      { weight: 8, arbitrary: merged(fc.oneof(...without(TESTS).map((name) => TESTS[name]))) },
      {
        weight: 1,
        arbitrary: ofField(
          'shares',
          oneKey(QUANTIFIERS, testOf('teamId', VALUES.ownerId)),
          oneKey(['some', 'none'], fc.constant(true)),
        ),
      },
      { weight: 1, arbitrary: oneKey(['children', 'linked'], oneKey(QUANTIFIERS, tie('condition'))) },
      {
        weight: 2,
        arbitrary: oneKey(['AND', 'OR', 'NOT'], fc.array(tie('condition'), { minLength: 1, maxLength: 2 })),
      },
      {
        weight: weightOf('count', 2),
        arbitrary: oneKey(
          ['children', 'linked'],
          fc.record(
            { count: BOUNDS, where: tie('condition') },
            { requiredKeys: ['count'], noNullPrototype: true },
          ),
        ),
      },
      { weight: 1, arbitrary: oneKey(['parent'], oneKey(['is'], orNull(tie('condition')))) },
    ),
    rule: fc.oneof(
      { maxDepth: 3 },
      { weight: 6, arbitrary: fc.tuple(fc.constantFrom('is', 'is', 'isLater'), tie('condition')) },
      {
        weight: 1,
        arbitrary: fc.constantFrom(
          true,
          false,
          ['later', true],
          ['later', false],
          ['OR'],
          ['deny'],
          ['is', { OR: [] }],
          ['OR', ['fails'], true],
        ),
      },
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(NESTED)), tie('rule')) },
      {
        weight: weightOf('trees', 3),
        arbitrary: fc.tuple(
          fc.constantFrom(...Object.keys(TREES)),
          tie('rule'),
          TREE_RELATIONS,
          fc.option(tie('rule'), { freq: 2, nil: undefined }),
        ),
      },
      { weight: 3, arbitrary: fc.tuple(fc.constant('NOT'), tie('rule')) },
      { weight: 5, arbitrary: fc.tuple(fc.constantFrom('AND', 'OR'), tie('rule'), tie('rule')) },
    ),
  })).rule;
}

const objectOf = (values) => fc.dictionary(KEYS, values, { noNullPrototype: true, minKeys: 2 });
const STORED = {
  ...VALUES,
  note: TEXTS,
  seats: VALUES.ownerId,
  until: VALUES.at,
  due: DAYS,
  price: PRICES,
  tags: listOf(TEXTS),
  meta: fc.oneof(
    { weight: 5, arbitrary: objectOf(fc.oneof(SCALARS, objectOf(SCALARS), listOf(SCALARS))) },
    listOf(SCALARS),
  ),
};

/** The parents of the first posts: one is its own, and three are each other's. */
const CYCLES = [1, 3, 4, 2];

/** A row that is linked to itself, a cycle and a diamond. */
const LINKS = ['5 5', '6 7', '7 8', '8 6', '9 10', '9 11', '10 12', '11 12', '13 999', '999 14'];

/** Posts, their shares and the links between them, the same on every run. One link leads through a post that is gone. */
export function randomPosts(count) {
  const id = fc.integer({ min: 1, max: count });
  const fields = Object.fromEntries(
    Object.entries({ ...STORED, parentId: id }).map(([name, values]) => [name, orNull(values)]),
  );
  const sample = (shape) =>
    fc.sample(fc.noBias(fc.record(shape, { noNullPrototype: true })), { seed: 3, numRuns: count });
  return [
    sample(fields).map((post, position) => ({
      ...post,
      id: position + 1,
      parentId: CYCLES[position] ?? post.parentId,
    })),
    sample({ postId: id, teamId: orNull(VALUES.ownerId) }),
    [...new Set([...LINKS, ...sample({ A: id, B: id }).map(({ A, B }) => `${A} ${B}`)])].map((pair) => {
      const [A, B] = pair.split(' ').map(Number);
      return { A, B };
    }),
  ];
}

/** Neither an ORM nor JSON gives a cycle, so loaded posts are linked here. */
export function linkRows(posts, shares, links) {
  for (const post of posts) {
    post.shares = shares.filter(({ postId }) => postId === post.id);
    post.parent = posts.find(({ id }) => id === post.parentId) ?? null;
    post.linked = posts.filter(({ id }) => links.some(({ A, B }) => A === post.id && B === id));
    post.children = posts.filter(({ parentId }) => parentId === post.id);
  }
  return posts.sort((a, b) => a.id - b.id);
}
