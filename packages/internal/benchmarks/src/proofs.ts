// Proofs about the examples' rules, about ten such rules together, and about one that cannot be decided.
import { strictEqual } from 'node:assert';
import { anyRow, createBouncer, type Plan, type Rule, via, viaAncestors, where } from '@bouncer/core';
import { assertOnly, assertWithin } from '@bouncer/core/testing';
import { printTable } from './report';
import { interleave, millisecondsOf, spread } from './rounds';

type Row = { parent: Row; folder: Row };
const assertions = { is: where<unknown, [object]>((condition) => condition) };
type RuleFor = (row: Row) => Rule<typeof assertions>;

const bouncer = createBouncer({
  assertions,
  activities: { run: ({ row, ruleFor }: { row: Row; ruleFor: RuleFor }) => ruleFor(row) },
});

/** The blog's rules for a post. Each copy has other values, on the same fields. */
const isOwn = (n: number) => ({ ownerId: n });
const blogView = (n: number, row: Row): Rule<typeof assertions> => [
  'is',
  row,
  {
    OR: [
      { isPublic: true, categoryId: n },
      isOwn(n),
      { shares: { some: { teamId: { in: [2 * n, 2 * n + 1] } } } },
    ],
  },
];
const blogUpdate = (n: number, row: Row): Rule<typeof assertions> => ['is', row, isOwn(n)];

/** The drive's rule for a document, for a manager of one organisation who is a member of another. */
const drive = (access: string[]) => (n: number, row: Row) => {
  const isShared = (folder: Row): Rule<typeof assertions> => [
    'is',
    folder,
    { shares: { some: { userId: n, access: { in: access } } } },
  ];
  return via(
    row,
    'folder',
    (folder): Rule<typeof assertions> => [
      'OR',
      ['is', folder, { organisationId: { in: [2 * n] } }],
      [
        'AND',
        ['is', folder, { organisationId: { in: [2 * n, 2 * n + 1] } }],
        ['OR', isShared(folder), viaAncestors(folder, 'parent', isShared)],
      ],
    ],
  );
};

function planOf(copies: number, rule: (n: number, row: Row) => Rule<typeof assertions>): Promise<Plan> {
  const ruleFor: RuleFor = (row) => ['OR', ...Array.from({ length: copies }, (_, n) => rule(n, row))];
  return bouncer.plan('run', { user: {}, row: anyRow, ruleFor });
}

type Result = 'proof' | 'example' | 'unknown';

async function time(expected: Result, prove: () => void, rounds = 21): Promise<string> {
  function resultOf(): Result {
    try {
      prove();
      return 'proof';
    } catch (error) {
      return 'row' in (error as Error) ? 'example' : 'unknown';
    }
  }
  const run = () => millisecondsOf(() => strictEqual(resultOf(), expected));
  return spread((await interleave({ run }, rounds)).run);
}

async function timeClaims(copies: number): Promise<Record<string, string>> {
  const [view, update] = [await planOf(copies, blogView), await planOf(copies, blogUpdate)];
  const [read, edit] = [await planOf(copies, drive(['view', 'edit'])), await planOf(copies, drive(['edit']))];
  const own = (length: number) => ({ folder: { is: { organisationId: { in: [...Array(length).keys()] } } } });
  return {
    'Blog: update within view': await time('proof', () => assertWithin(update, view)),
    'Blog: view within update (false)': await time('example', () => assertWithin(view, update)),
    'Drive: own organisations only': await time('proof', () => assertOnly(read, own(2 * copies))),
    'Drive: update within view': await time('proof', () => assertWithin(edit, read)),
    'Drive: view within update (false)': await time('example', () => assertWithin(read, edit)),
  };
}

/** Thirteen fields, all different, among twelve values. */
function pigeonholes(): object {
  const names = [...'abcdefghijklm'];
  const values = [...Array(12).keys()];
  const clashes = names.flatMap((name, position) =>
    names.slice(0, position).flatMap((other) => values.map((value) => ({ [name]: value, [other]: value }))),
  );
  return { OR: [...names.map((name) => ({ [name]: { notIn: values } })), ...clashes] };
}

export async function benchProofs(): Promise<void> {
  const [small, large] = [await timeClaims(1), await timeClaims(10)];
  const hard = pigeonholes();
  printTable(
    'Proofs, in ms',
    ['Claim', "The example's rule", 'Ten such rules'],
    [
      ...Object.entries(small).map(([claim, ms]) => [claim, ms, large[claim] as string]),
      ['Giving up', await time('unknown', () => assertOnly({ kind: 'all' }, hard), 5), ''],
    ],
  );
}
