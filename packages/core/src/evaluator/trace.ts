import { isOperator, MAX_DEPTH } from '../model/rule';
import { evaluateUntraced } from './evaluate';
import type { Evaluation } from './evaluation';
import { Verdict } from './verdict';

/** One operand of an evaluated rule. It holds no arguments, since they may be private. */
export interface Trace {
  readonly kind: 'operator' | 'assertion' | 'constant' | 'invalid';
  /** The operator, the assertion's name, `true`, `false` or `(not a rule)`. */
  readonly name: string;
  readonly outcome: 'allowed' | 'denied' | 'error' | 'skipped';
  /** The message of an assertion's `deny()`. */
  readonly message?: string;
  readonly operands: readonly Trace[];
}

type Draft = { -readonly [Key in keyof Trace]: Trace[Key] };

/** Makes an evaluation record its tree. `onTree` gets it once the rule has its verdict. */
export function traceEvaluation(evaluation: Evaluation, onTree: (tree: Trace) => void): void {
  const next = evaluation.tracer ?? evaluateUntraced;
  // Operands are evaluated in order, so an iterator for each depth gives the next one's node.
  const upcoming: (Iterator<Draft> | undefined)[] = [];

  evaluation.tracer = (_, rule, depth, negated) => {
    const node: Draft | undefined = depth === 0 ? outlineRule(rule, []) : upcoming[depth]?.next().value;
    const reasonsBefore = evaluation.reasons;
    upcoming[depth + 1] = node?.operands.values();

    function recordVerdict(verdict: Verdict): Verdict {
      if (!node) return verdict;
      node.outcome = verdict === Verdict.Allowed ? 'allowed' : verdict < Verdict.Failed ? 'denied' : 'error';
      const message = evaluation.reasons !== reasonsBefore && evaluation.reasons?.reason.message;
      if (message && node.kind === 'assertion') node.message = message;
      if (depth === 0) onTree(node);
      return verdict;
    }
    const verdict = next(evaluation, rule, depth, negated);
    return typeof verdict === 'number' ? recordVerdict(verdict) : verdict.then(recordVerdict);
  };
}

/** The tree of a rule, with every operand skipped. */
function outlineRule(rule: unknown, ancestors: unknown[]): Draft {
  const node: Draft = { kind: 'invalid', name: '(not a rule)', outcome: 'skipped', operands: [] };
  if (typeof rule === 'boolean') return { ...node, kind: 'constant', name: `${rule}` };
  if (!Array.isArray(rule) || typeof rule[0] !== 'string') return node;
  const name = rule[0];
  if (!isOperator(name)) return { ...node, kind: 'assertion', name };
  if (ancestors.length === MAX_DEPTH || ancestors.includes(rule)) return node;
  const path = [...ancestors, rule];
  return {
    ...node,
    kind: 'operator',
    name,
    operands: Array.from(rule.slice(1), (operand) => outlineRule(operand, path)),
  };
}
