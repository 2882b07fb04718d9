import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createApp } from './app';
import { openDatabase } from './database';
import { createPolicy } from './policy';
import { tour } from './tour';

function giveUp(advice: string, error?: unknown): never {
  console.error(error instanceof Error ? `${advice}\n${error.message}` : advice);
  process.exit(1);
}

const port = process.env.PORT || '3000';
if (!/^\d+$/.test(port) || Number(port) > 65_535)
  giveUp(`PORT must be a number up to 65535; it is "${port}".`);

console.log('Starting the database...');
const { db } = await openDatabase(process.env.DATABASE_URL).catch((error) =>
  giveUp('Could not open the database. Check DATABASE_URL, or unset it to use the embedded one.', error),
);
const bouncer = createPolicy(db);
const server = createApp(db, bouncer).listen(Number(port), '127.0.0.1');
await once(server, 'listening').catch((error) =>
  giveUp(`Could not listen on port ${port}. Set PORT to a free one.`, error),
);

console.log(await tour(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, db, bouncer));
