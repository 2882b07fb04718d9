// The evaluator's twin: it walks a rule for all rows at once. A property test holds the two together.
import { ask, type Call, checkArguments } from '../ask';
import { CONDITION, markOf, PLANNER } from '../marks';
import { isOperator, lookUp } from '../registry';
import { badOperands, MAX_DEPTH, negatedDoubt, notARule, tooDeep } from '../rule';
import type { Run } from '../run';
import { toError } from '../values';
import { Verdict } from '../verdict';
import { type Condition, join, not } from './condition';
import { findPlanner, type Plan } from './plan';

/** What is known of a rule without the row. */
interface Rows {
  /** The rows that it allows: all, none, those that meet a condition, or the reason why that is unknown. */
  readonly allowed: boolean | Condition | Error;
  /** For a condition: the stand-in that it tests, and an assertion that was given it. */
  readonly tested?: { readonly row: unknown; readonly by: unknown };
  /** Some of the other rows may end in this error. */
  readonly failure?: Error;
  /** Some of the other rows may not be plainly denied, so a NOT ends in this error. */
  readonly doubt?: Error;
}

/** The state of one plan. */
interface Planning {
  readonly run: Run;
  /** Arguments that are known to hold no `anyRow`. */
  readonly cleared: Set<unknown>;
}

export async function planRule(run: Run, rule: unknown): Promise<Plan> {
  const { allowed, failure } = await walk({ run, cleared: new Set() }, rule, 0);
  if (failure) throw failure;
  if (allowed instanceof Error) throw allowed;
  if (typeof allowed === 'boolean') return { kind: allowed ? 'all' : 'none' };
  return { kind: 'some', condition: allowed };
}

/** Rejects only where the evaluator would abort. */
async function walk(planning: Planning, rule: unknown, depth: number): Promise<Rows> {
  if (typeof rule === 'boolean') return { allowed: rule };
  if (depth === MAX_DEPTH && Array.isArray(rule) && isOperator(rule[0])) throw tooDeep();
  try {
    if (!Array.isArray(rule)) throw notARule(rule);
    if (!isOperator(rule[0])) return await planCall(planning, rule);
    if (rule[0] === 'NOT' ? rule.length !== 2 : rule[0] === 'AND' && rule.length === 1)
      throw badOperands(rule);
  } catch (thrown) {
    return { allowed: false, failure: toError(thrown) };
  }
  return rule[0] === 'NOT'
    ? negate(await walk(planning, rule[1], depth + 1))
    : combine(planning, rule, depth);
}

async function planCall({ run, cleared }: Planning, call: Call): Promise<Rows> {
  const [name, row, ...args] = call;
  const assertion = lookUp('assertion', run.registry.assertions, name);
  checkArguments(assertion, call);
  const conditionFor = markOf<(args: unknown[]) => Condition>(assertion.answer, CONDITION);
  if (conditionFor && markOf(row, PLANNER) && !findPlanner(args, cleared))
    return { allowed: conditionFor(args), tested: { row, by: name } };
  if (findPlanner([row, ...args], cleared)) {
    const culprit = new Error(
      `The result depends on "${name}", which was given anyRow. Define it with where(), with the row as its first argument`,
    );
    return { allowed: culprit, doubt: culprit };
  }
  // The run's first failure may be one that an OR has since made good.
  run.error = undefined;
  const verdict = await ask(run, call, false);
  if (verdict >= Verdict.Failed) throw run.error;
  return verdict === Verdict.Doubted
    ? { allowed: false, doubt: negatedDoubt(run.doubt) }
    : { allowed: verdict === Verdict.Allowed };
}

function negate({ allowed, tested, failure, doubt }: Rows): Rows {
  const error = failure ?? doubt ?? (allowed instanceof Error ? allowed : undefined);
  // Some rows may still be allowed, so an AND above must not take this for a plain "no" and stop.
  if (error) return { allowed: error, failure: error };
  return { allowed: typeof allowed === 'boolean' ? !allowed : not(allowed as Condition), tested };
}

async function combine(planning: Planning, rule: readonly unknown[], depth: number): Promise<Rows> {
  const isAnd = rule[0] === 'AND';
  const conditions: Condition[] = [];
  let tested: Rows['tested'];
  let unknown: Error | undefined;
  let failure: Error | undefined;
  let doubt: Error | undefined;
  for (const operand of rule.slice(1)) {
    const rows = await walk(planning, operand, depth + 1);
    failure ??= rows.failure;
    doubt ??= rows.doubt;
    if (rows.allowed === !isAnd) return isAnd ? { allowed: false, failure, doubt } : { allowed: true };
    if (rows.allowed instanceof Error) unknown ??= rows.allowed;
    else if (typeof rows.allowed !== 'boolean') conditions.push(rows.allowed);
    tested ??= rows.tested;
    if (rows.tested && rows.tested.row !== tested?.row) unknown ??= twoRows(tested?.by, rows.tested.by);
  }
  const known = conditions.length > 0 ? join(isAnd ? 'and' : 'or', conditions) : isAnd;
  return { allowed: unknown ?? known, tested, failure, doubt };
}

function twoRows(first: unknown, second: unknown): Error {
  return new Error(
    `"${first}" and "${second}" test different params that are each anyRow, and a plan is for one table. Give anyRow once, and reach the other row through a relation`,
  );
}
