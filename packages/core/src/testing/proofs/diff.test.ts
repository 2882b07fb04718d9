import { expect, it } from 'vitest';
import { anyRow, createBouncer, createSnapshot, where } from '../../index';
import { diffSnapshots } from '../index';

/** Each activity is a condition, a constant for every row, or 'yes' or 'no' for one that takes no row. */
async function snapshotOf(rules) {
  const mapRules = (convert) =>
    Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, convert(rule)]));
  const bouncer = createBouncer({
    assertions: { is: where((condition) => condition) },
    activities: mapRules(
      (rule) =>
        ({ row }) =>
          typeof rule === 'object' ? ['is', row, rule] : rule === true || rule === 'yes',
    ),
  });
  const snapshot = await createSnapshot(
    bouncer,
    {},
    mapRules((rule) => (typeof rule === 'string' ? {} : { row: anyRow })),
  );
  return JSON.parse(JSON.stringify(snapshot));
}
const diffOf = async (before, after, options) =>
  diffSnapshots(await snapshotOf(before), await snapshotOf(after), options);

it('says how each activity has changed, those that may open something first', async () => {
  const own = { ownerId: 1n };
  const diff = await diffOf(
    {
      gone: 'yes',
      same: { a: { in: [1, 2] } },
      less: true,
      retyped: own,
      other: own,
      more: own,
      admin: 'no',
      all: false,
    },
    {
      same: { OR: [{ a: 2 }, { a: 1 }] },
      less: own,
      fresh: own,
      shut: 'no',
      retyped: { ownerId: '1' },
      other: { ownerId: 2n },
      more: { OR: [own, { isPublic: true }] },
      admin: 'yes',
      all: true,
    },
  );
  expect(diff.changes).toStrictEqual([
    { activity: 'more', change: 'wider', nowAllowed: { ownerId: 2n, isPublic: true } },
    { activity: 'admin', change: 'wider' },
    { activity: 'all', change: 'wider', nowAllowed: {} },
    { activity: 'other', change: 'different', nowAllowed: { ownerId: 2n }, nowDenied: own },
    { activity: 'retyped', change: 'unknown' },
    { activity: 'fresh', change: 'added' },
    { activity: 'shut', change: 'added' },
    { activity: 'less', change: 'narrower', nowDenied: { ownerId: 2n } },
    { activity: 'gone', change: 'removed' },
  ]);
  expect(diff.toMarkdown()).toMatchInlineSnapshot(`
    "- **wider** \`more\`: Now allows \`{ ownerId: 2n, isPublic: true }\`.
    - **wider** \`admin\`: Now allows it.
    - **wider** \`all\`: Now allows every row.
    - **different** \`other\`: Now allows \`{ ownerId: 2n }\`. Now denies \`{ ownerId: 1n }\`.
    - **unknown** \`retyped\`: Could not decide \`"ownerId", which is tested with values of the types bigint and string\`.
    - **added** \`fresh\`: Now allows \`{ ownerId: 1n }\`.
    - **added** \`shut\`: It allows nothing.
    - **narrower** \`less\`: Now denies \`{ ownerId: 2n }\`.
    - **removed** \`gone\`"
  `);
});

it('says so where nothing has changed', async () => {
  const diff = await diffOf({ a: { n: 1 }, b: 'yes' }, { b: 'yes', a: { n: { gte: 1, lte: 1 } } });
  expect([diff.changes, diff.toMarkdown()]).toEqual([[], 'No activity has changed.']);
});

it('is unknown if either direction is', async () => {
  const [many, other] = [{ members: { count: { gte: 2 ** 40 } } }, { n: 1 }];
  expect((await diffOf({ a: many, b: other }, { a: other, b: many })).changes).toMatchObject([
    { change: 'unknown', nowAllowed: { n: 1 } },
    { change: 'unknown', nowDenied: { n: 1 } },
  ]);
});

it('keeps names and values as text', async () => {
  const text = '`` <b>@all</b>\n# |\u202e';
  const markdown = (await diffOf({ [text]: false }, { [text]: { [text]: text } })).toMarkdown();
  const quoted = '"`` <b>@all</b>\\n# |\\u{202e}"';
  const fence = '```';
  expect(markdown).toBe(
    `- **wider** ${fence} ${quoted} ${fence}: Now allows ${fence} { ${quoted}: ${quoted} } ${fence}.`,
  );
});

it('takes an assumption for each activity, and refuses a wrong one', async () => {
  const [before, after] = [{ flag: false }, { flag: { ne: true } }].map((rule) => ({ a: rule, b: rule }));
  const assume = { a: { flag: { ne: null } } };
  expect((await diffOf(before, after, { assume })).changes).toEqual([
    { activity: 'b', change: 'wider', nowAllowed: { flag: null } },
  ]);
  await expect(diffOf(before, after, { assume: { c: assume.a } })).rejects.toThrow('Unknown activity "c"');
  await expect(diffOf(before, after, { assume: { a: { OR: [] } } })).rejects.toThrow('assume less');
});

it('refuses what is not a snapshot', async () => {
  const snapshot = await snapshotOf({ a: true });
  expect(() => diffSnapshots({}, snapshot)).toThrow('the result of createSnapshot()');
  expect(() => diffSnapshots(snapshot, Promise.resolve(snapshot))).toThrow('is an await missing?');
  expect(() => diffSnapshots(snapshot, { ...snapshot, version: 3 })).toThrow('version 3');
});
