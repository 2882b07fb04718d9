// Finding an example in a tree. For each of some small shapes, a test of the tree is an ordinary formula about its rows.
import { quote } from './describe';
import { atomsOf, type Formula, type Formulas, type RelationAtom } from './formula';
import { type Example, type Outcome, type Related, unknownAbout, withValues } from './outcome';
import type { Solver } from './solver';
import { atLeast } from './to-formula';

/** For each row, the rows just above it. The first is the row in hand. */
type Shape = readonly (readonly number[])[];

const LONGEST_CHAIN = 6;
const LARGEST_FORK = 4;

/** Undefined if the formula tests no tree. */
export function findInTree(solver: Solver, formula: Formula): Outcome | undefined {
  const tree = atomsOf(formula).find((atom) => atom.kind === 'tree') as RelationAtom | undefined;
  if (!tree) return undefined;
  const { to } = tree.relation;
  const shapes = [...chains(), ...(to === 'one' ? [] : forks())];
  if (to === 'many') shapes.sort((first, second) => first.length - second.length);
  for (const shape of shapes) {
    const outcome = solver.solve(inShape(solver.formulas, tree, shape, formula));
    const isToMany = to === 'many' || shape.some((parents) => parents.length > 1);
    if (outcome.kind === 'example') return linkRows(outcome, tree.name, shape, isToMany);
  }
  return unknownAbout(`viaAncestors(${quote(tree.name)})`);
}

/** Each chain, and each cycle that its last row can close. */
function* chains(): Generator<Shape> {
  for (let length = 1; length <= LONGEST_CHAIN; length++) {
    const below = Array.from({ length: length - 1 }, (_, row) => [row + 1]);
    yield [...below, []];
    for (let row = 0; row < length; row++) yield [...below, [row]];
  }
}

/** The shapes in which a row has several parents, also with the first as one of its own. */
function forks(): Shape[] {
  const shapes: Shape[] = [[[]]];
  for (const shape of shapes)
    if (shape.length < LARGEST_FORK)
      shapes.push(
        ...shape.map((_, child) => [
          ...shape.map((above, row) => (row === child ? [...above, shape.length] : above)),
          [],
        ]),
      );
  return shapes
    .flatMap(([first = [], ...rest]) => [
      [first, ...rest],
      [[0, ...first], ...rest],
    ])
    .filter((shape) => shape.some((parents) => parents.length > 1));
}

/** No relation has such a name. */
const nameOfRow = (row: number) => `\0${row}`;

/** The formula for a stand-in that has each row of the shape as a relation. */
function inShape(
  formulas: Formulas,
  { name, relation }: RelationAtom,
  shape: Shape,
  whole: Formula,
): Formula {
  const rowLink = { table: relation.table, to: 'one' } as const;
  const parentsOf = (row: number) => shape[row] as readonly number[];
  const known = shape.map(() => new Map<Formula, Formula>());

  function onRow(formula: Formula, row: number): Formula {
    const result = known[row]?.get(formula) ?? convert(formula, row);
    known[row]?.set(formula, result);
    return result;
  }
  function convert(formula: Formula, row: number): Formula {
    if (formula.kind !== 'literal')
      return formulas.join(
        formula.kind,
        formula.parts.map((part) => onRow(part, row)),
      );
    const { atom, holds } = formula;
    if (atom.kind === 'field' || atom.name !== name)
      return atLeast(formulas, { name: nameOfRow(row), relation: rowLink }, 1, formula);
    // A count against a field is not tried.
    if (atom.kind !== 'tree' && atom.kind !== 'atLeast') return formulas.never;
    return atom.kind === 'tree'
      ? above(atom, holds, row, [row])
      : among(parentsOf(row), atom.count, atom.inner, holds);
  }

  // These two keep NOT inside each row, so that the row exists whichever way a test of it goes.
  const test = (inner: Formula, holds: boolean, row: number) =>
    onRow(holds ? inner : formulas.not(inner), row);
  const some = (holds: boolean, parts: Formula[]) => formulas.join(holds ? 'or' : 'and', parts);
  const each = (holds: boolean, parts: Formula[]) => some(!holds, parts);

  function above(
    atom: RelationAtom & { kind: 'tree' },
    holds: boolean,
    row: number,
    path: number[],
  ): Formula {
    const ways = parentsOf(row).filter((parent) => !path.includes(parent));
    return some(
      holds,
      ways.flatMap((parent) => [
        test(atom.inner, holds, parent),
        each(holds, [test(atom.until, !holds, parent), above(atom, holds, parent, [...path, parent])]),
      ]),
    );
  }
  function among(
    [first, ...rest]: readonly number[],
    count: number,
    inner: Formula,
    holds: boolean,
  ): Formula {
    if (count === 0) return each(holds, []);
    if (first === undefined) return some(holds, []);
    const withFirst = each(holds, [test(inner, holds, first), among(rest, count - 1, inner, holds)]);
    return some(holds, [withFirst, among(rest, count, inner, holds)]);
  }
  return onRow(whole, 0);
}

function linkRows(found: Example, relation: string, shape: Shape, isToMany: boolean): Example {
  const parts = shape.map(
    (_, row) => (found.related.get(nameOfRow(row)) as Example | undefined) ?? withValues([]),
  );
  const size = parts.reduce((sum, part) => sum + part.size, shape.length - 1);
  const rows = parts.map((part) => ({ ...part, size, related: new Map<string, Related>(part.related) }));
  for (const [row, { related }] of rows.entries()) {
    const parents = (shape[row] as number[]).map((parent) => rows[parent] as Example);
    related.set(relation, isToMany ? parents : (parents[0] ?? null));
  }
  return rows[0] as Example;
}
