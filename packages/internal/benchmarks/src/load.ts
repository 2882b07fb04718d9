// Load on loopback, over bare sockets, since an HTTP client would be slower than the servers.
import { connect, type Socket } from 'node:net';
import { inputs } from './blog';

const CONNECTIONS = 50;
const REQUESTS = inputs.map((_, id) => Buffer.from(`GET /posts/${id} HTTP/1.1\r\nHost: localhost\r\n\r\n`));

export interface Load {
  /** Sends this many requests, one at a time on each connection. It rejects unless each gets the post. */
  send(count: number): Promise<void>;
  close(): void;
}

export function loadOn(port: number): Load {
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ port, host: '127.0.0.1', noDelay: true }),
  );
  let sent = 0;

  function sendUntil(socket: Socket, total: number): Promise<void> {
    return new Promise((resolve, reject) => {
      let response = '';
      let id = 0;
      const closed = () => reject(new Error('The server closed a connection'));
      function sendNext(): void {
        response = '';
        id = sent % REQUESTS.length;
        if (sent < total) {
          sent++;
          socket.write(REQUESTS[id] as Buffer);
          return;
        }
        socket.off('data', read).off('error', reject).off('close', closed);
        resolve();
      }
      function read(chunk: Buffer): void {
        response += chunk.toString('latin1');
        const isOk = response.startsWith('HTTP/1.1 200');
        if (isOk && !response.endsWith('}')) return;
        if (isOk && response.includes(`{"id":${id},`)) sendNext();
        else reject(new Error(`The server did not answer with post ${id}:\n${response}`));
      }
      socket.on('data', read).on('error', reject).on('close', closed);
      sendNext();
    });
  }

  return {
    async send(count) {
      const total = sent + count;
      await Promise.all(sockets.map((socket) => sendUntil(socket, total)));
    },
    close() {
      for (const socket of sockets) socket.destroy();
    },
  };
}
