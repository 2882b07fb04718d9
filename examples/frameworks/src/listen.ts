import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

export const HOST = '127.0.0.1';
export const PORT: number = Number(process.env.PORT || 3000);

export function printInvitation(port: number): void {
  console.log(`Try: curl -i http://${HOST}:${port}/posts/2 -H 'Authorization: Bearer writer'`);
}

export async function announce(server: Server): Promise<void> {
  if (!server.listening) await once(server, 'listening');
  printInvitation((server.address() as AddressInfo).port);
}
