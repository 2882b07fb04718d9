// A condition with each NOT pushed down to a test. Equal formulas are one object, so `===` compares them.
import type { FieldTest } from '../../conditions/condition';
import type { RowTest } from '../../conditions/rows';
import type { Budget } from './budget';
import type { Relation, Table } from './tables';

export interface FieldAtom {
  readonly kind: 'field';
  readonly table: Table;
  readonly test: FieldTest;
  readonly compiled: RowTest;
}

export type RelationAtom = {
  readonly name: string;
  readonly relation: Relation;
  readonly inner: Formula;
} & (
  | { readonly kind: 'atLeast' /** How many related rows meet `inner`. */; readonly count: number }
  /** Their number is below, or above, a field that is not NULL. */
  | { readonly kind: 'below' | 'above'; readonly field: string; readonly table: Table }
  /** An ancestor meets `inner`, with none that meets `until` on the way. */
  | { readonly kind: 'tree'; readonly until: Formula }
);

export type Atom = FieldAtom | RelationAtom;

interface Node {
  readonly id: number;
  /** The fields and relations of the row that it reads. */
  readonly names: readonly string[];
}

export interface Literal<Of = Atom> extends Node {
  readonly kind: 'literal';
  readonly atom: Of;
  readonly holds: boolean;
}

/** With no parts, `and` is true and `or` is false. No part is of its own kind. */
export interface Junction extends Node {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Formula[];
}

export type Formula = Literal | Junction;

export const partsUnder = (kind: Junction['kind'], formula: Formula): readonly Formula[] =>
  formula.kind === kind ? formula.parts : [formula];

/** The atoms that test the row itself, and not a related one. */
export function atomsOf(formula: Formula): Atom[] {
  // A Set visits what is added while it is walked.
  const found = new Set([formula]);
  for (const each of found) if (each.kind !== 'literal') for (const part of each.parts) found.add(part);
  return [...new Set([...found].flatMap((each) => (each.kind === 'literal' ? [each.atom] : [])))];
}

/** Makes the formulas of one search. */
export class Formulas {
  private readonly known = new Map<string, Formula>();
  private readonly opposites = new Map<Formula, Formula>();
  private count = 0;
  readonly always: Formula;
  readonly never: Formula;

  constructor(private readonly budget: Budget) {
    this.always = this.junction('and', []);
    this.never = this.junction('or', []);
  }

  all(parts: readonly Formula[]): Formula {
    return this.join('and', parts);
  }

  any(parts: readonly Formula[]): Formula {
    return this.join('or', parts);
  }

  not(formula: Formula): Formula {
    const known = this.opposites.get(formula);
    if (known) return known;
    const { kind, parts } = formula as Junction;
    const opposite = this.join(
      kind === 'and' ? 'or' : 'and',
      parts.map((part) => this.not(part)),
    );
    this.opposites.set(formula, opposite).set(opposite, formula);
    return opposite;
  }

  /** `key` must differ for atoms that differ. */
  literal(key: readonly unknown[], names: readonly string[], makeAtom: () => Atom): Formula {
    const text = JSON.stringify(key);
    const known = this.known.get(text);
    if (known) return known;
    const atom = makeAtom();
    const make = (holds: boolean): Literal => ({ kind: 'literal', id: this.count++, names, atom, holds });
    const [yes, no] = [make(true), make(false)];
    this.known.set(text, yes);
    this.opposites.set(yes, no).set(no, yes);
    return yes;
  }

  join(kind: Junction['kind'], given: readonly Formula[]): Formula {
    const settled = kind === 'and' ? this.never : this.always;
    const parts = new Set<Formula>();
    for (const formula of given) for (const part of partsUnder(kind, formula)) parts.add(part);
    this.budget.spend(parts.size + 1);
    for (const part of parts)
      if (part === settled || parts.has(this.opposites.get(part) as Formula)) return settled;
    const sorted = [...parts].sort((first, second) => first.id - second.id);
    return sorted.length === 1 ? (sorted[0] as Formula) : this.junction(kind, sorted);
  }

  private junction(kind: Junction['kind'], parts: readonly Formula[]): Formula {
    let key: string = kind;
    for (const { id } of parts) key += ` ${id}`;
    const known = this.known.get(key);
    if (known) return known;
    const names = new Set<string>();
    for (const part of parts) for (const name of part.names) names.add(name);
    this.budget.spend(names.size);
    const made: Junction = { kind, id: this.count++, names: [...names], parts };
    this.known.set(key, made);
    return made;
  }
}
