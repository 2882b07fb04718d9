import { readAncestors } from '../conditions/ancestors';
import { checkRelatedRow, checkRow, type Row, readRelation } from '../conditions/rows';
import { hooksFor } from '../evaluator/attached-hooks';
import {
  evaluateRule,
  finishOperands,
  mergeVerdicts,
  negateVerdict,
  shortCircuits,
} from '../evaluator/evaluate';
import { type Evaluation, failOperand, type Nested } from '../evaluator/evaluation';
import { type Labelled, labelRule } from '../evaluator/labelled';
import { type MaybeVerdict, Verdict } from '../evaluator/verdict';
import type { LiteralRule, NestedRule } from '../model/rule-types';
import { RULE } from '../support/marks';
import { A_FUNCTION, checkOptions } from '../support/options';
import { mustBe } from '../support/values';
import type { AncestorIn, ItemOf, ToMany, ToOne, ToParent } from './via-types';

/** What the four functions return at run time. `name` is the relation's. */
export interface Via extends Nested {
  readonly kind: Extract<Nested['kind'], `via${string}`>;
  readonly row: unknown;
  readonly ruleFor: (related: unknown) => unknown;
  readonly until: ((ancestor: unknown) => unknown) | undefined;
}

/** What each kind follows, and whether all the related rows must meet its rule, or only one. */
export const VIAS: Record<Via['kind'], { follows: 'one' | 'many' | 'ancestors'; isEvery: boolean }> = {
  via: { follows: 'one', isEvery: false },
  viaSome: { follows: 'many', isEvery: false },
  viaEvery: { follows: 'many', isEvery: true },
  viaAncestors: { follows: 'ancestors', isEvery: false },
};

/**
 * A rule that allows where the one related row exists and meets a rule. A relation that was not loaded is an error.
 *
 * @example
 * via(comment, 'post', (post) => can('post:view', { post }));
 */
export function via<Row extends object, Relation extends ToOne<Row>, Inner extends LiteralRule>(
  row: Row,
  relation: Relation,
  ruleFor: (related: NonNullable<Row[Relation]>) => Inner,
): NestedRule<Inner> {
  return createVia('via', row, relation, ruleFor);
}

/**
 * A rule that allows where some related row meets a rule. A relation that was not loaded is an error.
 *
 * @example
 * viaSome(post, 'shares', (share) => ['share:isFor', share, user]);
 */
export function viaSome<Row extends object, Relation extends ToMany<Row>, Inner extends LiteralRule>(
  row: Row,
  relation: Relation,
  ruleFor: (related: ItemOf<Row[Relation]>) => Inner,
): NestedRule<Inner> {
  return createVia('viaSome', row, relation, ruleFor);
}

/**
 * A rule that allows where every related row meets a rule, and so where there is none. A relation that was not
 * loaded is an error.
 *
 * @example
 * viaEvery(folder, 'files', (file) => can('file:delete', { file }));
 */
export function viaEvery<Row extends object, Relation extends ToMany<Row>, Inner extends LiteralRule>(
  row: Row,
  relation: Relation,
  ruleFor: (related: ItemOf<Row[Relation]>) => Inner,
): NestedRule<Inner> {
  return createVia('viaEvery', row, relation, ruleFor);
}

/**
 * A rule that allows where some row that a relation to the same table leads to, in one step or more, meets a rule. The
 * row itself does not count, even in a cycle. An ancestor that meets `until` is tested, and the walk goes no further
 * that way. A link that is needed and was not loaded is an error.
 *
 * @example
 * viaAncestors(folder, 'parent', (above) => ['folder:isShared', above, user]);
 */
export function viaAncestors<
  Row extends object,
  Relation extends ToParent<Row>,
  Inner extends LiteralRule,
  Until extends LiteralRule = never,
>(
  row: Row,
  relation: Relation,
  ruleFor: (ancestor: AncestorIn<Row[Relation]>) => Inner,
  options?: { until?: ((ancestor: AncestorIn<Row[Relation]>) => Until) | undefined },
): NestedRule<Inner | NoInfer<Until>> {
  if (options !== undefined) checkOptions(options, { until: A_FUNCTION });
  return createVia('viaAncestors', row, relation, ruleFor, options?.until);
}

function createVia(kind: Via['kind'], row: unknown, name: unknown, ruleFor: unknown, until?: unknown): never {
  if (typeof name !== 'string') throw mustBe(`The second argument of ${kind}()`, "a relation's name", name);
  if (typeof ruleFor !== 'function') throw mustBe(`The third argument of ${kind}()`, 'row => rule', ruleFor);
  return { [RULE]: evaluateVia, kind, name, row, ruleFor, until } as Via as never;
}

/**
 * The rows that the relation leads to. They are read as they are needed, and the first bad link throws. In a tree,
 * `stopsAt` is asked about each row before the next is read.
 */
export function* readRelated({ kind, name, row }: Via, stopsAt: () => boolean): Generator<unknown> {
  const own: Row = checkRow(row);
  const { follows } = VIAS[kind];
  yield* follows === 'ancestors' ? readAncestors(own, name, stopsAt) : readRelation(own, name, follows);
}

/** The related rows are the operands of an AND for `viaEvery`, and otherwise of an OR. */
function evaluateVia(evaluation: Evaluation, rule: unknown, depth: number, negated: boolean): MaybeVerdict {
  const { kind, name, row, ruleFor, until } = rule as Via;
  const hooks = hooksFor(row);
  if (hooks) return hooks.evaluateVia(evaluation, rule, depth, negated);
  const neutral = VIAS[kind].isEvery ? Verdict.Allowed : Verdict.Denied;
  const reasonsBefore = evaluation.reasons;
  let stops = false;
  const rows = readRelated(rule as Via, () => stops);
  /** The latest row's `until`, if that is still to be evaluated. */
  let pendingUntil: Labelled | undefined;

  function evaluateNext(): MaybeVerdict | undefined {
    if (pendingUntil) return evaluateUntil(pendingUntil);
    let inner: unknown;
    try {
      const { done, value } = rows.next();
      if (done) return undefined;
      const related = checkRelatedRow(name, value);
      pendingUntil = until && labelRule('until', () => until(related));
      inner = ruleFor(related);
    } catch (thrown) {
      return failOperand(evaluation, thrown);
    }
    return evaluateRule(evaluation, inner, depth + 1, negated);
  }

  /** It allows nothing and gives no reason. To go on is to take its "no", so an error there fails as it does under NOT. */
  function evaluateUntil(labelled: Labelled): MaybeVerdict {
    pendingUntil = undefined;
    const { reasons } = evaluation;
    function finish(goesOn: Verdict): Verdict {
      evaluation.reasons = reasons;
      stops = goesOn !== Verdict.Allowed;
      return stops ? goesOn : Verdict.Denied;
    }
    const verdict = negateVerdict(evaluation, evaluateRule(evaluation, labelled, depth + 1, !negated));
    return typeof verdict === 'number' ? finish(verdict) : verdict.then(finish);
  }

  function evaluateRest(soFar: Verdict): MaybeVerdict {
    while (!shortCircuits(neutral, soFar)) {
      const verdict = evaluateNext();
      if (verdict === undefined) break;
      if (typeof verdict !== 'number')
        return verdict.then((late) => evaluateRest(mergeVerdicts(soFar, late)));
      soFar = mergeVerdicts(soFar, verdict);
    }
    return finishOperands(evaluation, reasonsBefore, negated, soFar);
  }
  return evaluateRest(neutral);
}
