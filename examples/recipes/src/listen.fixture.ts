import { once } from 'node:events';
import { onTestFinished } from 'vitest';

export async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
