import type { Decision } from '../model/decision';
import { decideActivity } from './decide';
import type { Evaluation } from './evaluation';
import { labelOf, type Trace, traceEvaluation } from './trace';

/**
 * A decision with the tree that was evaluated. `String()` of it draws the tree.
 *
 * @example
 * console.log(String(await bouncer.explain('post:view', { user, post })));
 */
export type Explanation<Name extends string = string> = Decision<Name> & {
  /** Undefined where the activity gave no rule. */
  readonly tree: Trace | undefined;
  toString(): string;
};

export async function explainActivity(
  evaluation: Evaluation,
  name: string,
  given: unknown,
): Promise<Explanation> {
  let tree: Trace | undefined;
  traceEvaluation(evaluation, (evaluated) => {
    tree = evaluated;
  });
  const decision = await decideActivity(evaluation, name, given);
  const describe = () => `${name}: ${decision.outcome}${drawTree(tree ? [tree] : [], '\n')}`;
  return Object.defineProperty({ ...decision, tree }, 'toString', { value: describe });
}

/** An error's text is left out, since it may quote an argument. */
function drawTree(nodes: readonly Trace[], indent: string): string {
  let text = '';
  for (const [position, node] of nodes.entries()) {
    const isLast = position === nodes.length - 1;
    text += `${indent}${isLast ? '└' : '├'}─ ${labelOf(node)}: ${node.outcome}${node.message ? ` (${node.message})` : ''}`;
    text += drawTree(node.operands, indent + (isLast ? '   ' : '│  '));
  }
  return text;
}
