import { isActivityAllowed } from '../evaluator/decide';
import { createEvaluation, type Policy } from '../evaluator/evaluation';
import { EvaluationError } from '../model/errors';
import type { Cache } from '../policy/cache';
import { type Params, readParams } from '../policy/params';
import { mustBe } from '../support/values';

export async function permittedActivities(
  policy: Policy,
  cache: Cache,
  names: readonly string[],
  given: unknown,
): Promise<string[]> {
  let params: Params;
  if (!Array.isArray(names))
    throw new EvaluationError(names as never, mustBe('The names', 'an array', names));
  const asked: string[] = [...names];
  try {
    params = readParams(given);
  } catch (thrown) {
    throw new EvaluationError(asked[0] as string, thrown);
  }
  // Wait for every check, so that an error in one leaves no timer running.
  const results = await Promise.allSettled(
    asked.map(async (name) => isActivityAllowed(createEvaluation(policy, cache), name, params)),
  );
  return asked.filter((_, position) => {
    const result = results[position] as PromiseSettledResult<boolean>;
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}
