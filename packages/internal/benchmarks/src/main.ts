// Usage: npm run bench -- [part ...]
// The script switches off V8's inlining of calls into WebAssembly, which crashes Node 20 on Cedar.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const PARTS: Record<string, () => Promise<void>> = {
  checks: async () => (await import('./checks')).benchChecks(),
  user: async () => (await import('./for-user')).benchForUser(),
  snapshots: async () => (await import('./snapshots')).benchSnapshots(),
  filter: async () => (await import('./filter')).benchFilter(),
  costs: async () => (await import('./costs')).benchCosts(),
  heap: async () => (await import('./heap')).benchHeap(),
  size: async () => (await import('./size')).benchSize(),
  types: async () => (await import('./types')).benchTypes(),
  http: async () => (await import('./http')).benchHttp(),
  lists: async () => (await import('./lists')).benchLists(),
  trees: async () => (await import('./trees')).benchTrees(),
  groups: async () => (await import('./groups')).benchGroups(),
  attached: async () => (await import('./attached')).benchAttached(),
  proofs: async () => (await import('./proofs')).benchProofs(),
  spicedb: async () => (await import('./spicedb')).benchSpiceDb(),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}`);

const [first, ...others] = asked;
if (first && others.length === 0) await PARTS[first]?.();
else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}.`);
  // Each part has a process of its own, so that its figures do not depend on what ran before it.
  for (const name of first ? asked : Object.keys(PARTS))
    execFileSync(process.execPath, [...process.execArgv, process.argv[1] as string, name], {
      stdio: 'inherit',
    });
}
