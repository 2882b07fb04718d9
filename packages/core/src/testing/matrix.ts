import type { Bouncer } from '../bouncer-types';
import type { Explanation } from '../evaluator/explain';
import { addUser, readParams } from '../policy/params';
import { AN_OBJECT, checkOptions } from '../support/options';
import { unknownName } from '../support/suggest';
import { mustBe } from '../support/values';
import { drawMatrixPage } from './matrix-html';

/** An activity with its params, less the user. */
type Case<P> = {
  [Name in keyof P & string]: readonly [
    activity: Name,
    params: { [Key in keyof P[Name] as Exclude<Key, 'user'>]: P[Name][Key] },
  ];
}[keyof P & string];

/** Who may do what, as the policy decided it. */
export interface Matrix {
  /** The grid as a Markdown table, for a review. */
  toMarkdown(): string;
  /** One HTML file that uses no network: the grid, with each cell's tree a click away. */
  toHtml(): string;
}

interface Cell {
  readonly user: string;
  readonly expected: boolean;
  readonly explanation: Explanation;
}

/**
 * Asks every case for every user. It rejects, with the grid and the tree of each wrong cell, unless
 * exactly the expected users are allowed. A cell that ends in an error is always wrong.
 *
 * @example
 * await permissionMatrix(bouncer, {
 *   users: { guest: undefined, owner, stranger },
 *   cases: { 'view a draft': ['post:view', { post: draft }] },
 *   expected: { 'view a draft': ['owner'] },
 * });
 */
export async function permissionMatrix<P, User extends string, CaseName extends string>(
  bouncer: Bouncer<P>,
  grid: {
    users: Record<User, unknown>;
    cases: Record<CaseName, Case<NoInfer<P>>>;
    /** For each case, the users who are allowed. All others must be refused. */
    expected: Record<NoInfer<CaseName>, readonly NoInfer<User>[]>;
  },
): Promise<Matrix> {
  const { users, cases, expected } = checkGrid(grid);
  const rows = new Map<string, Cell[]>();
  for (const [name, [activity, params]] of Object.entries(cases)) {
    const cells: Cell[] = [];
    for (const [user, value] of Object.entries(users)) {
      const explanation = await (bouncer as Bouncer).explain(activity, addUser(readParams(params), value));
      cells.push({ user, expected: expected[name]?.includes(user) === true, explanation });
    }
    rows.set(name, cells);
  }

  const table = drawTable([
    ['Case', ...Object.keys(users)],
    ...[...rows].map(([name, cells]) => [name, ...cells.map(describeCell)]),
  ]);
  const wrong = [...rows].flatMap(([name, cells]) =>
    cells.filter(isWrong).map((cell) => describeMismatch(name, cell)),
  );
  if (wrong.length > 0)
    throw new Error(['The policy does not match the matrix.', table, ...wrong].join('\n\n'));
  return {
    toMarkdown: () => table,
    toHtml: () =>
      drawMatrixPage(
        Object.keys(users),
        [...rows].map(([name, cells]) => [name, cells.map(({ explanation }) => explanation)]),
      ),
  };
}

interface Grid {
  users: Record<string, unknown>;
  cases: Record<string, readonly [string, object]>;
  expected: Record<string, readonly string[]>;
}

/** A grid that asks nothing, or names someone by a slip, would pass while it proves nothing. */
function checkGrid(grid: object): Grid {
  checkOptions(grid, { users: AN_OBJECT, cases: AN_OBJECT, expected: AN_OBJECT });
  const { users = {}, cases = {}, expected = {} } = grid as Partial<Grid>;
  const userNames = Object.keys(users);
  const caseNames = Object.keys(cases);
  if (userNames.length === 0 || caseNames.length === 0)
    throw new Error('A matrix needs at least one user and one case');
  for (const name of new Set([...caseNames, ...Object.keys(expected)])) {
    if (!caseNames.includes(name)) throw unknownName('case', name, caseNames);
    if (!Array.isArray(cases[name])) throw mustBe(`The case "${name}"`, '[activity, params]', cases[name]);
    const allowed = expected[name];
    if (!Array.isArray(allowed))
      throw mustBe(`What is expected of "${name}"`, 'a list of the allowed users', allowed);
    for (const user of allowed) if (!userNames.includes(user)) throw unknownName('user', user, userNames);
  }
  return { users, cases, expected };
}

function isWrong({ expected, explanation }: Cell): boolean {
  return explanation.outcome === 'error' || explanation.allowed !== expected;
}

const yesOrNo = (allowed: boolean) => (allowed ? 'yes' : 'no');

function describeCell(cell: Cell): string {
  const actual = cell.explanation.outcome === 'error' ? 'error' : yesOrNo(cell.explanation.allowed);
  return isWrong(cell) ? `${actual.toUpperCase()} (expected ${yesOrNo(cell.expected)})` : actual;
}

function describeMismatch(name: string, { user, expected, explanation }: Cell): string {
  const error = explanation.error ? `\n${explanation.error}` : '';
  return `"${name}" for ${user}: expected ${yesOrNo(expected)}\n${explanation}${error}`;
}

function drawTable(cells: string[][]): string {
  const [head = [], ...body] = cells.map((row) => row.map((text) => text.replaceAll('|', '\\|')));
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...body].map((row) => row[column]?.length ?? 0)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((text, column) => text.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
