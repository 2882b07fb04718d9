import { isDenial } from '../model/deny';
import { isOperator, MAX_DEPTH } from '../model/rule';
import { evaluateUntraced } from './evaluate';
import { type Evaluation, isNested, type NestedKind } from './evaluation';
import { Verdict } from './verdict';

/** One operand of an evaluated rule. It holds no arguments, since they may be private. */
export interface Trace {
  readonly kind: 'operator' | 'assertion' | 'constant' | 'deny' | 'invalid' | NestedKind;
  /** The operator, the name of the assertion, activity or relation, `true`, `false`, `(not a rule)`, or else the kind. */
  readonly name: string;
  readonly outcome: 'allowed' | 'denied' | 'error' | 'skipped';
  /** The message of a `deny()`. */
  readonly message?: string;
  /** Under `can`, the activity's rule. Under a `via`, the rule of each related row that was tried. */
  readonly operands: readonly Trace[];
}

/** Whether a label needs the kind, since the name is that of an activity or a relation. */
const SHOWS_KIND: Record<Trace['kind'], boolean> = {
  operator: false,
  assertion: false,
  constant: false,
  deny: false,
  invalid: false,
  precondition: false,
  activity: false,
  can: true,
  canAs: true,
  via: true,
  viaSome: true,
  viaEvery: true,
  viaAncestors: true,
  until: false,
};

export function labelOf({ kind, name }: Trace): string {
  return SHOWS_KIND[kind] ? `${kind} ${name}` : name;
}

type Draft = { -readonly [Key in keyof Trace]: Trace[Key] };

/** Makes an evaluation record its tree. `onTree` gets it once the rule has its verdict. */
export function traceEvaluation(evaluation: Evaluation, onTree: (tree: Trace) => void): void {
  const next = evaluation.tracer ?? evaluateUntraced;
  // Operands are evaluated in order, so a function for each depth gives the next one's node.
  const upcoming: ((rule: unknown) => Draft | undefined)[] = [(rule) => outlineRule(rule, [])];

  evaluation.tracer = (_, rule, depth, negated) => {
    const node = upcoming[depth]?.(rule);
    const reasonsBefore = evaluation.reasons;
    const operands = (node?.operands ?? []) as Draft[];
    let position = 0;
    upcoming[depth + 1] = (operand) => {
      // What a nested rule leads to is known only now.
      if (isNested(rule)) operands.push(outlineRule(operand, []));
      return operands[position++];
    };

    function recordVerdict(verdict: Verdict): Verdict {
      if (!node) return verdict;
      node.outcome = verdict === Verdict.Allowed ? 'allowed' : verdict < Verdict.Failed ? 'denied' : 'error';
      const message = evaluation.reasons !== reasonsBefore && evaluation.reasons?.reason.message;
      if (message && (node.kind === 'assertion' || node.kind === 'deny')) node.message = message;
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
  if (isDenial(rule)) return { ...node, kind: 'deny', name: 'deny' };
  if (isNested(rule)) return { ...node, kind: rule.kind, name: rule.name };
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
