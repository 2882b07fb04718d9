import { type Condition, negateCondition } from '../../conditions/condition';
import { parseWhere } from '../../conditions/parse-where';
import type { Where } from '../../conditions/where-types';
import type { Plan } from '../../lists/plan-types';
import { AN_OBJECT, checkOptions } from '../../support/options';
import { mustBe } from '../../support/values';
import { constantCondition, readAssumption } from './assumption';
import { describeCondition } from './describe';
import { findRow } from './find-row';

/**
 * Proves that every row that the plan allows meets the condition. Otherwise it throws an error whose `row` is an
 * example, or one with no `row` if it cannot decide. `assume` rules out rows that the schema makes impossible.
 *
 * @example
 * assertOnly(await bouncer.plan('post:view', { user, post: anyRow }), { tenantId: user.tenantId });
 */
export function assertOnly<Row>(
  plan: Plan<Row>,
  condition: Where<NoInfer<Row>>,
  options: { assume?: Where<NoInfer<Row>> } = {},
): void {
  const [allowed, wanted] = [conditionOf(plan), parseWhere(condition)];
  prove(`every row that the plan allows meets: ${describeCondition(wanted)}`, allowed, wanted, options);
}

/**
 * Proves that every row that the first plan allows, the second does too. It throws as `assertOnly` does.
 *
 * @example
 * assertWithin(await mine.plan('post:update', { post: anyRow }), await mine.plan('post:view', { post: anyRow }));
 */
export function assertWithin<Row, Other = Row>(
  plan: Plan<Row>,
  wider: Plan<Other>,
  options: { assume?: Where<NoInfer<Row & Other>> } = {},
): void {
  prove(
    'every row that the first plan allows, the second does too',
    conditionOf(plan),
    conditionOf(wider),
    options,
  );
}

function conditionOf(plan: Plan): Condition {
  if (plan?.kind === 'some') return plan.condition;
  if (plan?.kind === 'all' || plan?.kind === 'none') return constantCondition(plan.kind === 'all');
  throw mustBe('The plan', 'the result of await bouncer.plan()', plan);
}

function prove(claim: string, allowed: Condition, wanted: Condition, options: { assume?: unknown }): void {
  checkOptions(options, { assume: AN_OBJECT });
  const finding = findRow(allowed, negateCondition(wanted), readAssumption(options.assume));
  if (finding.kind === 'impossible') return;
  if (finding.kind === 'unknown')
    throw new Error(`Expected that ${claim}\nCould not decide ${finding.about}.`);
  throw Object.assign(new Error(`Expected that ${claim}\nThis row breaks that: ${finding.text}`), {
    row: finding.row,
  });
}
