export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export const atLeast = (target: number, value: number): string =>
  `≥ ${target}: ${value >= target ? 'met' : 'MISSED'}`;
export const atMost = (target: number, value: number): string =>
  `≤ ${target}: ${value <= target ? 'met' : 'MISSED'}`;
