import type { Explanation } from '../evaluator/explain';
import { labelOf, type Trace } from '../evaluator/trace';
import { isRecord, mustBe } from '../support/values';
import { LOOKS } from './outcomes';

/**
 * Draws an explanation as a Mermaid flowchart, for a `mermaid` block in a pull request. It throws on anything
 * but the result of `explain`.
 *
 * @example
 * console.log(toMermaid(await bouncer.explain('post:view', { user, post })));
 */
export function toMermaid(explanation: Explanation): string {
  if (!isRecord(explanation) || !Object.hasOwn(LOOKS, explanation.outcome) || !('tree' in explanation))
    throw mustBe('The argument of toMermaid()', 'the result of explain()', explanation);
  const lines: string[] = [];
  const used = new Set<keyof typeof LOOKS>();

  function addNode(outcome: keyof typeof LOOKS, name: string, message?: string, parent?: string): string {
    const id = `n${lines.length}`;
    const text = [`${LOOKS[outcome].sign} ${escapeLabel(name)}`, outcome, message && escapeLabel(message)];
    lines.push(`${parent ? `${parent} --> ` : ''}${id}["${text.filter(Boolean).join('<br>')}"]:::${outcome}`);
    used.add(outcome);
    return id;
  }
  function addTree(node: Trace, parent: string): void {
    const id = addNode(node.outcome, labelOf(node), node.message, parent);
    for (const operand of node.operands) addTree(operand, id);
  }
  const root = addNode(explanation.outcome, String(explanation.activity));
  if (explanation.tree) addTree(explanation.tree, root);

  const styles = [...used].map((outcome) => {
    const { fill, ink } = LOOKS[outcome];
    return `classDef ${outcome} fill:${fill},stroke:${ink},color:${ink}`;
  });
  return ['flowchart LR', ...lines, ...styles].join('\n  ');
}

/**
 * Even in quotes, Mermaid reads HTML, Markdown, directives and the statement `direction`. So all but letters, digits
 * and spaces become its entity codes. It decodes those before it looks for `$$`, `\n` and icons, so a zero-width space breaks these up.
 */
function escapeLabel(text: string): string {
  return text
    .replace(/\$(?=\$)|\\(?=n)|:(?=fa-)/g, '$&\u200b')
    .replace(/[^\p{L}\p{N} ]|(?<=direction) /gu, (character) => `#${character.codePointAt(0)};`);
}
