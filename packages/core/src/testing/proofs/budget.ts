// A bound in steps, and not in time, so that a proof has the same result on every machine.
import { GaveUp } from './outcome';

/** About a second. A step is a look at one operand or one value. */
const MAX_STEPS = 2_000_000;
/** Well within the stack. */
const MAX_DEPTH = 500;

export class Budget {
  steps = 0;
  private depth = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new GaveUp(`it within ${MAX_STEPS} steps`);
  }

  nested<Result>(run: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw new GaveUp(`it within ${MAX_DEPTH} choices`);
    const result = run();
    this.depth--;
    return result;
  }
}
