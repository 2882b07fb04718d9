import { permits, readParams } from './decide';
import { EvaluationError } from './errors';
import type { Memo } from './memo';
import type { Params, Registry } from './registry';
import { createRun } from './run';
import { mustBe } from './values';

export async function permittedActivities(
  registry: Registry,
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
  const memo: Memo = {};
  // Every check ends before the call does, so that a failure leaves no timer running.
  const results = await Promise.allSettled(
    asked.map(async (name) => permits(createRun(registry, true, memo), name, params)),
  );
  return asked.filter((_, position) => {
    const result = results[position] as PromiseSettledResult<boolean>;
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}
