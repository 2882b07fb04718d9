// The search for a row that meets a formula. It splits on each OR, and solves apart the parts that share no field.
import type { Budget } from './budget';
import { solveFields } from './fields';
import { type Formula, type Formulas, type Junction, type Literal, partsUnder } from './formula';
import { combine, IMPOSSIBLE, type Outcome, unknownAbout } from './outcome';
import { solveRelations } from './relations';
import type { Solver } from './solver';
import { findInTree } from './tree-shapes';
import { withTreeFacts } from './trees';

/** After this many steps, the first example will do. */
const STEPS_FOR_SMALLER = 50_000;

/**
 * One search says only whether a formula is impossible, and all proofs come from that. A second, which is given the
 * first as `prover`, finds a small example.
 */
export class Search implements Solver {
  private readonly outcomes = new Map<Formula, Outcome>();
  readonly wantsExample: boolean;
  private readonly prover: Search;
  private readonly start: number;

  constructor(
    readonly formulas: Formulas,
    readonly budget: Budget,
    prover?: Search,
  ) {
    this.wantsExample = prover !== undefined;
    this.prover = prover ?? this;
    this.start = budget.steps;
  }

  isImpossible(formula: Formula): boolean {
    return this.prover.solveRow(formula).kind === 'impossible';
  }

  solveRow(formula: Formula): Outcome {
    if (!this.wantsExample) return this.solve(withTreeFacts(this.formulas, formula));
    return this.isImpossible(formula) ? IMPOSSIBLE : (findInTree(this, formula) ?? this.solve(formula));
  }

  solve(formula: Formula): Outcome {
    const known = this.outcomes.get(formula);
    if (known) return known;
    // In a tree, a formula may lead back to itself.
    this.outcomes.set(formula, unknownAbout('a tree'));
    const outcome = this.budget.nested(() => this.solveParts(partsUnder('and', formula)));
    this.outcomes.set(formula, outcome);
    return outcome;
  }

  private solveParts(parts: readonly Formula[]): Outcome {
    const { formulas } = this;
    const groups = this.splitByNames(parts);
    if (groups.length !== 1) return combine(groups, (group) => this.solve(formulas.all(group)));
    const facts = parts.filter((part) => part.kind === 'literal');
    const choices = parts.filter((part) => part.kind !== 'literal');
    if (choices.length === 0) return this.solveFacts(facts);
    if (this.rulesOut(facts)) return IMPOSSIBLE;

    const simpler = this.simplify(facts, choices);
    if (simpler.some((choice, position) => choice !== choices[position]))
      return this.solve(formulas.all([...facts, ...simpler]));
    const best = choices.reduce((soFar, next) => (isBetterChoice(next, soFar) ? next : soFar));
    return this.tryEach(
      best.parts,
      parts.filter((part) => part !== best),
    );
  }

  private rulesOut(parts: readonly Formula[]): boolean {
    return this.prover.solve(this.formulas.all(parts)).kind === 'impossible';
  }

  private solveFacts(facts: readonly Literal[]): Outcome {
    return facts.every(({ atom }) => atom.kind === 'field')
      ? solveFields(this, facts as never)
      : solveRelations(this, facts);
  }

  private tryEach(options: readonly Formula[], rest: readonly Formula[]): Outcome {
    let best = IMPOSSIBLE;
    for (const option of options) {
      const outcome = this.solve(this.formulas.all([...rest, option]));
      if (rankOf(outcome) < rankOf(best)) best = outcome;
      const mayImprove =
        best.kind === 'example' ? best.size > 0 && this.budget.steps - this.start < STEPS_FOR_SMALLER : true;
      if (this.wantsExample ? !mayImprove : best.kind !== 'impossible') break;
    }
    return best;
  }

  /** Takes out of each OR what the facts, or the other ORs, have settled. */
  private simplify(facts: readonly Literal[], choices: readonly Junction[]): Formula[] {
    const { formulas } = this;
    const factsOn = new Map<string, Formula>();
    for (const group of this.splitByNames(facts)) {
      const joined = formulas.all(group);
      for (const name of joined.names) factsOn.set(name, joined);
    }
    const results = new Map<Formula, Formula>();
    for (const given of [...facts, ...choices])
      results.set(given, formulas.always).set(formulas.not(given), formulas.never);

    const settle = (literal: Literal): Formula => {
      const related = literal.names.flatMap((name) => factsOn.get(name) ?? []);
      if (related.length === 0) return literal;
      if (this.rulesOut([...related, literal])) return formulas.never;
      return this.rulesOut([...related, formulas.not(literal)]) ? formulas.always : literal;
    };
    function reduce(formula: Formula): Formula {
      const result =
        results.get(formula) ?? (formula.kind === 'literal' ? settle(formula) : reduceParts(formula));
      results.set(formula, result);
      return result;
    }
    const reduceParts = ({ kind, parts }: Junction) => formulas.join(kind, parts.map(reduce));
    return choices.map(reduceParts);
  }

  /** Groups of parts, of which no two read the same field or relation. The small ones come first. */
  private splitByNames(parts: readonly Formula[]): Formula[][] {
    const readers = new Map<string, Formula[]>();
    for (const part of parts) {
      this.budget.spend(part.names.length);
      for (const name of part.names) if (!readers.get(name)?.push(part)) readers.set(name, [part]);
    }
    const left = new Set(parts);
    const groups: Formula[][] = [];
    for (const first of left) {
      const group = [first];
      left.delete(first);
      for (const { names } of group)
        for (const name of names) {
          for (const reader of readers.get(name) ?? []) if (left.delete(reader)) group.push(reader);
          readers.delete(name);
        }
      groups.push(group);
    }
    return groups.sort((first, second) => first.length - second.length);
  }
}

/** To split on an OR settles more if each of its parts says much, and a test that holds says more than one that fails. */
function isBetterChoice(first: Junction, second: Junction): boolean {
  const weightOf = (option: Formula) =>
    partsUnder('and', option).reduce((sum, part) => sum + (part.kind === 'literal' && part.holds ? 2 : 1), 0);
  const leastOf = ({ parts }: Junction) =>
    parts.reduce((least, part) => Math.min(least, weightOf(part)), Infinity);
  return (leastOf(first) - leastOf(second) || second.parts.length - first.parts.length) > 0;
}

/** Lower is better. */
function rankOf(outcome: Outcome): number {
  if (outcome.kind === 'example') return outcome.size;
  return outcome.kind === 'unknown' ? Number.MAX_VALUE : Number.POSITIVE_INFINITY;
}
