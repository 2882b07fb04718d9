import { type Input, inputs } from './blog';
import { warmBouncer } from './large-policy';
import { printTable } from './report';
import { figure } from './rounds';

export async function benchHeap(): Promise<void> {
  const bouncer = await warmBouncer(200);

  async function heapAfter(syncChecks: number): Promise<number> {
    // Fresh objects, so that anything kept by identity would show.
    const fresh = (n: number) => {
      const { user, post } = inputs[n % inputs.length] as Input;
      return { user: { ...user }, post: { ...post } };
    };
    for (let n = 0; n < syncChecks; n++) bouncer.canPerformActivitySync('post:view', fresh(n));
    for (let n = 0; n < syncChecks / 100; n++) await bouncer.check('post:viewLater', fresh(n));
    if (!globalThis.gc) throw new Error('Run node with --expose-gc');
    globalThis.gc();
    return process.memoryUsage().heapUsed / 1024;
  }

  const before = await heapAfter(1_000_000);
  const growth = (await heapAfter(10_000_000)) - before;
  printTable(
    'Heap',
    ['After', 'Growth, KB'],
    [['10 million sync checks and 100,000 async ones', figure(growth)]],
  );
}
