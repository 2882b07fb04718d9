// A permission matrix as one page. It has no script, and its content security policy lets it load nothing.
import type { Explanation } from '../evaluator/explain';
import { labelOf, type Trace } from '../evaluator/trace';
import { LOOKS } from './outcomes';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem; color: #111827; background: #fff }
table { border-collapse: collapse }
th, td { border: 1px solid #d1d5db; padding: .5rem .75rem; text-align: left; vertical-align: top }
thead th { position: sticky; top: 0; background: #f3f4f6 }
th code { display: block; font-weight: normal; color: #4b5563 }
summary { cursor: pointer; white-space: nowrap }
ul { list-style: none; margin: 0 0 0 .5rem; padding-left: .75rem; border-left: 1px solid #9ca3af }
li { margin-top: .25rem; white-space: nowrap }
q { display: block; white-space: normal }
span { padding: .1rem .4rem; border-radius: .25rem }
`;

/** `rows` has each case's explanations, in the order of `users`. */
export function drawMatrixPage(
  users: readonly string[],
  rows: readonly (readonly [string, Explanation[]])[],
): string {
  const colours = Object.entries(LOOKS).map(
    ([name, { fill, ink }]) => `.${name} { background: ${fill}; color: ${ink} }`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Permission matrix</title>
<style>${STYLE}${colours.join('\n')}</style>
<h1>Permission matrix</h1>
<p>Click a cell to see the rule that decided it.</p>
<table>
<thead><tr><th scope="col">Case</th>${users.map((user) => `<th scope="col">${escapeHtml(user)}</th>`).join('')}</tr></thead>
<tbody>
${rows.map(([name, cells]) => drawRow(name, cells)).join('\n')}
</tbody>
</table>
</html>
`;
}

function drawRow(name: string, cells: Explanation[]): string {
  const activity = escapeHtml(cells[0]?.activity ?? '');
  return `<tr><th scope="row">${escapeHtml(name)} <code>${activity}</code></th>${cells.map(drawCell).join('')}</tr>`;
}

function drawCell({ outcome, allowed, tree }: Explanation): string {
  const summary = `<summary>${drawOutcome(outcome, allowed ? 'yes' : 'no')}</summary>`;
  return `<td><details>${summary}${tree ? drawTree([tree]) : '<p>This activity needs a user.</p>'}</details></td>`;
}

function drawTree(nodes: readonly Trace[]): string {
  const items = nodes.map((node) => {
    const message = node.message ? `<q>${escapeHtml(node.message)}</q>` : '';
    return `<li><code>${escapeHtml(labelOf(node))}</code> ${drawOutcome(node.outcome)}${message}${drawTree(node.operands)}</li>`;
  });
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

function drawOutcome(outcome: keyof typeof LOOKS, text: string = outcome): string {
  return `<span class="${outcome}">${LOOKS[outcome].sign} ${text}</span>`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
