// How `where` and `via` are evaluated on an attached row.
import { type Caller, cacheOf } from '../cache/cache';
import type { RowTest } from '../conditions/rows';
import type { AttachedHooks } from '../evaluator/attached-hooks';
import { abortCheck, createEvaluation, type Evaluation, failOperand } from '../evaluator/evaluation';
import { type MaybeVerdict, Verdict } from '../evaluator/verdict';
import { anyRow } from '../lists/any-row';
import { type PartialPlan, relationTestOf } from '../lists/partial-plan';
import type { Planner } from '../lists/plan';
import { planViaAlone } from '../lists/planner';
import type { Call } from '../model/rule';
import { VIAS, type Via } from '../rules/via';
import { PLANNER, readMark } from '../support/marks';
import { askQuestion, type Question, readKeys, toQuestion } from './question';
import type { Attachment } from './source';
import { viewParams } from './view-params';

export function createHooks(): AttachedHooks {
  const rows = new WeakMap<object, Attachment>();
  const attachmentOf = (row: unknown) => rows.get(row as object) as Attachment;
  const questions = new WeakMap<RowTest, Question>();

  function testRow(test: RowTest | Promise<RowTest>, call: Call, caller: Caller): boolean | Promise<boolean> {
    if ('then' in test) return test.then((awaited) => testRow(awaited, call, caller));
    const question = questions.get(test) ?? toQuestion(test.condition);
    questions.set(test, question);
    return askQuestion(question, attachmentOf(call[1]), call[0], caller);
  }

  return {
    rows,
    viewParams: (params) => viewParams(rows, params),
    testRow,
    evaluateVia: (evaluation, via, depth) =>
      evaluateVia(evaluation, via as Via, attachmentOf((via as Via).row), depth),
  };
}

/** The rule under the `via` is planned, and the plan is put to the database. It gives no reasons. */
function evaluateVia(evaluation: Evaluation, via: Via, attachment: Attachment, depth: number): MaybeVerdict {
  try {
    // The relation and its key are checked whatever the plan comes to.
    const [related] = readKeys(attachment, [relationTestOf(via)]).answers;
    if (related === false) return VIAS[via.kind].isEvery ? Verdict.Allowed : Verdict.Denied;
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
  if (evaluation.isSync)
    return abortCheck(
      evaluation,
      new Error(`${via.kind}("${via.name}") on an attached row answers later; use canPerformActivity`),
    );

  // One of its own, so that what the plan meets does not show among the check's reasons.
  const planning = createEvaluation(evaluation.policy, cacheOf(evaluation), false, evaluation.batcher);
  planning.user = evaluation.user;
  return planViaAlone(readMark(anyRow, PLANNER) as Planner, planning, via, depth).then(
    (plan) =>
      planToVerdict(evaluation, plan, attachment, via.name).catch((thrown) =>
        failOperand(evaluation, thrown),
      ),
    (thrown) => abortCheck(evaluation, thrown),
  );
}

async function planToVerdict(
  evaluation: Evaluation,
  { allowed, failure, errorUnderNot }: PartialPlan,
  attachment: Attachment,
  relation: string,
): Promise<Verdict> {
  if (failure) throw failure;
  if (allowed instanceof Error) throw allowed;
  const holds =
    typeof allowed === 'boolean'
      ? allowed
      : await askQuestion(toQuestion(allowed), attachment, relation, evaluation);
  if (holds) return Verdict.Allowed;
  if (!errorUnderNot) return Verdict.Denied;
  evaluation.callbackError = errorUnderNot.cause ?? errorUnderNot;
  return Verdict.DeniedByError;
}
