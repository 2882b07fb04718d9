// `canPerformActivitySync`, on a walk of its own: with no reasons, trace or promise to look after, it fits in
// one function, which V8 runs faster than the evaluator's several. It takes only the usual, well-formed
// operands, and hands any other to the evaluator before it has run. A property test holds the two together.
import { read } from './ask';
import { admit, permits } from './decide';
import { isDenial } from './deny';
import { EvaluationError } from './errors';
import { evaluate, negate } from './evaluate';
import type { Registry } from './registry';
import { MAX_DEPTH } from './rule';
import { createRun, fail, type Run } from './run';
import { Verdict } from './verdict';

export function createSyncCheck(registry: Registry): (name: string, given: unknown) => boolean {
  const { assertions } = registry;

  function walk(run: Run, rule: unknown, depth: number): Verdict {
    if (!Array.isArray(rule)) return handOver(run, rule, depth);
    const head: unknown = rule[0];
    const { length } = rule;

    if (head !== 'OR' && head !== 'AND' && head !== 'NOT') {
      try {
        const assertion = assertions.get(head)?.answer;
        if (assertion === undefined) return handOver(run, rule, depth);
        let answer: unknown;
        if (length === 3 && rule[1] !== undefined && rule[2] !== undefined)
          answer = assertion(rule[1], rule[2]);
        else if (length === 2 && rule[1] !== undefined) answer = assertion(rule[1]);
        else return handOver(run, rule, depth);
        if (answer === true) return Verdict.Allowed;
        return answer === false || isDenial(answer)
          ? Verdict.Denied
          : (read(run, rule, false, answer) as Verdict);
      } catch (thrown) {
        return fail(run, thrown);
      }
    }

    if (depth === MAX_DEPTH || length === 1) return handOver(run, rule, depth);
    if (head === 'NOT')
      return length === 2
        ? (negate(run, walk(run, rule[1], depth + 1)) as Verdict)
        : handOver(run, rule, depth);

    // The verdict of an operand that leaves the question open.
    const neutral = head === 'AND' ? Verdict.Allowed : Verdict.Denied;
    let worst: Verdict = neutral;
    for (let index = 1; index < length; index++) {
      const verdict = walk(run, rule[index], depth + 1);
      if (verdict === neutral) continue;
      if (neutral === Verdict.Allowed || verdict === Verdict.Allowed || verdict === Verdict.Aborted)
        return verdict;
      if (verdict > worst) worst = verdict;
    }
    return worst;
  }

  return function canPerformActivitySync(name, given) {
    const run = createRun(registry, false);
    // A listener needs reasons, and coverage a trace.
    if (registry.onDecision !== undefined || registry.observer !== undefined)
      return permits(run, name, given) as boolean;
    let verdict: Verdict;
    try {
      const ruleFor = admit(run, name, given);
      verdict = ruleFor === undefined ? Verdict.Denied : walk(run, ruleFor(run.params), 0);
    } catch (thrown) {
      verdict = fail(run, thrown);
    }
    if (verdict >= Verdict.Failed) throw new EvaluationError(name, run.error);
    return verdict === Verdict.Allowed;
  };
}

/** A run that cannot wait never gives a promise. */
function handOver(run: Run, rule: unknown, depth: number): Verdict {
  return evaluate(run, rule, depth, false) as Verdict;
}
