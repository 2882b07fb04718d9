import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';

it.each(['express', 'fastify', 'koa', 'nest', 'hono'])(
  'the %s example starts, and keeps to the shared policy',
  async (name) => {
    const options = {
      cwd: new URL('..', import.meta.url),
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    };
    const example = spawn(process.execPath, ['--import', 'tsx', `src/${name}.ts`], options);
    onTestFinished(() => example.kill());
    const [url] = /http:\/\/[\d.:]+/.exec(await once(example.stdout, 'data'));
    const get = (path, token) =>
      fetch(url + path, { headers: token ? { authorization: `Bearer ${token}` } : {} });

    const responses = [
      await get('/health'),
      await get('/posts/1'),
      await get('/posts/2'),
      await get('/posts/2', 'reader'),
      await get('/posts/9', 'reader'),
    ];
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 401, 403, 404]);
    expect(await (await get('/posts/2', 'writer')).json()).toEqual({ id: 2, ownerId: 1, isPublic: false });
  },
);
