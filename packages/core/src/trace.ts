import { step } from './evaluate';
import { isOperator } from './registry';
import { MAX_DEPTH } from './rule';
import type { Run } from './run';
import { Verdict } from './verdict';

/** One operand of an evaluated rule. It holds no argument. */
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

/** Makes a run record its tree. `onTree` gets it once the rule has its verdict. */
export function trace(run: Run, onTree: (tree: Trace) => void): void {
  const next = run.trace ?? step;
  // Operands are tried in order, so at each depth one iterator knows which comes next.
  const upcoming: (Iterator<Draft> | undefined)[] = [];

  run.trace = (_, rule, depth, negated) => {
    const node: Draft | undefined = depth === 0 ? sketch(rule, []) : upcoming[depth]?.next().value;
    const mark = run.note;
    upcoming[depth + 1] = node?.operands.values();

    function record(verdict: Verdict): Verdict {
      if (!node) return verdict;
      node.outcome = verdict === Verdict.Allowed ? 'allowed' : verdict < Verdict.Failed ? 'denied' : 'error';
      const message = run.note !== mark && run.note?.reason.message;
      if (message && node.kind === 'assertion') node.message = message;
      if (depth === 0) onTree(node);
      return verdict;
    }
    const result = next(run, rule, depth, negated);
    return typeof result === 'number' ? record(result) : result.then(record);
  };
}

/** The tree of a rule, with every operand skipped. */
function sketch(rule: unknown, ancestors: unknown[]): Draft {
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
    operands: Array.from(rule.slice(1), (operand) => sketch(operand, path)),
  };
}
