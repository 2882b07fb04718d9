// A rule that a function of the policy makes when it is reached, and that a trace shows under a label.
import { RULE } from '../support/marks';
import { evaluateRule } from './evaluate';
import { type Evaluation, failOperand, type Nested } from './evaluation';
import type { MaybeVerdict } from './verdict';

export interface Labelled extends Nested {
  readonly kind: 'precondition' | 'activity' | 'until';
  readonly makeRule: () => unknown;
}

export function labelRule(kind: Labelled['kind'], makeRule: () => unknown): Labelled {
  return { [RULE]: evaluateLabelled, kind, name: kind, makeRule };
}

function evaluateLabelled(
  evaluation: Evaluation,
  rule: unknown,
  depth: number,
  negated: boolean,
): MaybeVerdict {
  let inner: unknown;
  try {
    inner = (rule as Labelled).makeRule();
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
  return evaluateRule(evaluation, inner, depth + 1, negated);
}
