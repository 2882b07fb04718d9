import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { inputs } from './blog';
import { atLeast, printTable } from './report';
import { interleave, median, millisecondsOf, ratios, type Sampler, spread } from './rounds';

const CONNECTIONS = 50;
const REQUESTS = 3000;
const ROUNDS = 31;

/** Gives requests a second. Bare sockets, since an HTTP client would be slower than these servers. */
function loadOn(sockets: Socket[]): Sampler {
  const requests = inputs.map((_, id) => Buffer.from(`GET /posts/${id} HTTP/1.1\r\nHost: localhost\r\n\r\n`));
  let left = 0;

  function drain(socket: Socket): Promise<void> {
    return new Promise((resolve, reject) => {
      let response = '';
      function sendNext(): void {
        response = '';
        if (left > 0) return void socket.write(requests[--left % requests.length] as Buffer);
        socket.off('data', read).off('error', reject);
        resolve();
      }
      function read(chunk: Buffer): void {
        response += chunk.toString('latin1');
        if (!response.startsWith('HTTP/1.1 200'))
          reject(new Error(`The server did not answer 200:\n${response}`));
        else if (response.endsWith('}')) sendNext();
      }
      socket.on('data', read).on('error', reject);
      sendNext();
    });
  }

  return async () => {
    left = REQUESTS;
    return (REQUESTS * 1000) / (await millisecondsOf(() => Promise.all(sockets.map(drain))));
  };
}

export async function benchHttp(): Promise<void> {
  const rows: string[][] = [];
  for (const framework of ['Express', 'Fastify', 'Koa', 'Nest', 'Hono']) {
    const server = fork(new URL('server.js', import.meta.url), [framework], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
    const [ports] = (await once(server, 'message')) as [number[]];
    const pools = ports.map((port) =>
      Array.from({ length: CONNECTIONS }, () => connect({ port, host: '127.0.0.1', noDelay: true })),
    );
    const [plain, empty, guarded] = pools.map(loadOn) as [Sampler, Sampler, Sampler];
    const samples = await interleave({ plain, empty, guarded }, ROUNDS, 5);
    for (const socket of pools.flat()) socket.destroy();
    server.disconnect();
    const percent = (rates: number[]) => ratios(rates, samples.plain).map((share) => share * 100);
    rows.push([
      framework,
      spread(samples.plain),
      spread(percent(samples.empty)),
      spread(percent(samples.guarded)),
      atLeast(95, median(percent(samples.guarded))),
    ]);
  }
  printTable(
    'Requests a second',
    ['Framework', 'Unguarded', 'An empty guard, %', 'Bouncer, %', 'Target'],
    rows,
  );
}
