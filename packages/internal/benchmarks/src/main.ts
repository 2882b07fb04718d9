// Usage: npm run bench -- [part ...]
import { cpus } from 'node:os';

// Loaded one at a time, so that no part's start-up code has run before an earlier part is timed.
const PARTS: Record<string, () => Promise<void>> = {
  checks: async () => (await import('./checks')).benchChecks(),
  costs: async () => (await import('./costs')).benchCosts(),
  heap: async () => (await import('./heap')).benchHeap(),
  size: async () => (await import('./size')).benchSize(),
  types: async () => (await import('./types')).benchTypes(),
  http: async () => (await import('./http')).benchHttp(),
  lists: async () => (await import('./lists')).benchLists(),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}`);

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}. Figures are medians, with the middle half in brackets.`,
);
for (const [name, bench] of Object.entries(PARTS))
  if (asked.length === 0 || asked.includes(name)) await bench();
