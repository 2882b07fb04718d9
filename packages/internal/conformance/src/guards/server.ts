import { once } from 'node:events';

export const userNamed = (name, toUser = Object) => (name ? toUser({ name }) : undefined);
export const notFound = (message) => Object.assign(new Error(message), { status: 404, expose: true });
export const seen = (status, error) => `seen ${status} ${error.message}`;

/** The address of a Node server that has been told to listen on loopback, and a way to stop it. */
export async function running(server) {
  if (!server.listening) await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
