import { interleave, ROUNDS, ratios, type Sampler, spread } from './rounds';

export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

/** Times the samplers in turns, and prints each one's time, and that time over the first one's. */
export async function printComparison(
  title: string,
  unit: string,
  samplers: Record<string, Sampler>,
): Promise<void> {
  const samples = Object.entries(await interleave(samplers, ROUNDS));
  const [, first = []] = samples[0] ?? [];
  printTable(
    title,
    ['', unit, 'Times as long as the first'],
    samples.map(([name, times]) => [name, spread(times), spread(ratios(times, first))]),
  );
}
