import type { Cache } from '../cache/cache';
import { isActivityAllowed } from '../evaluator/decide';
import { createEvaluation, type Policy } from '../evaluator/evaluation';
import { EvaluationError } from '../model/errors';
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
  const answers = asked.map(async (name) => isActivityAllowed(createEvaluation(policy, cache), name, params));
  // Wait for every check, so that an error in one leaves no timer running. Bluebird's `allSettled` has other results.
  await Promise.all(answers.map((answer) => answer.catch(() => {})));
  const allowed = await Promise.all(answers);
  return asked.filter((_, position) => allowed[position]);
}
