// Installs the workspace and runs a turbo task, on a machine that has only Node and npm.
// Usage: node turbo.js <task> [package ...]. With packages, only they and what they need are touched.
import { pnpm } from './shell.js';

const [task, ...packages] = process.argv.slice(2);
const filters = packages.map((name) => `--filter=${name}...`);
const withRoot = filters.length > 0 ? ['--filter=bouncer', ...filters] : [];

pnpm(['install', '--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false', ...withRoot]);
pnpm(['exec', 'turbo', 'run', task, '--output-logs=errors-only', ...filters]);
