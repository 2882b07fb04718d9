import { buildOnce } from '../cache/conditions';
import { compileWritten } from '../conditions/where';
import type { Where } from '../conditions/where-types';
import { askOf, withAsk } from '../policy/registry';
import { CONDITION } from '../support/marks';
import { mustBe } from '../support/values';

/**
 * Lets `plan` use an assertion that asks another service. Checks call the assertion, in batches if it is `batched`.
 * A plan calls `build` with the arguments after the row, and its condition must hold for exactly the rows that the
 * assertion allows. Its `this.deadline` is the time, as in `Date.now()`, after which nobody waits for it. It throws unless both are functions.
 *
 * @example
 * const isReader = withCondition(batched(checkAll), async (user: User) => ({ id: { in: await listIds(user) } }));
 */
export function withCondition<Row, Args extends unknown[], Result>(
  assertion: (row: Row, ...args: Args) => Result,
  build: (
    this: { readonly deadline: number },
    ...args: NoInfer<Args>
  ) => Where<NoInfer<Row>> | PromiseLike<Where<NoInfer<Row>>>,
): (row: Row, ...args: Args) => Result {
  for (const given of [assertion, build])
    if (typeof given !== 'function') throw mustBe('Each argument of withCondition()', 'a function', given);
  const conditionFor = buildOnce((call, { policy }) =>
    compileWritten(build.apply({ deadline: Date.now() + policy.timeoutMs }, call.slice(2) as Args)),
  );
  const answer = (row: Row, ...args: Args) => assertion(row, ...args);
  return Object.assign(withAsk(answer, askOf(assertion as never)), { [CONDITION]: conditionFor });
}
