import { Pool } from 'pg';

/** One connection, in a schema of its own. Where there is no server, it says that the part was not run. */
export async function openPostgres(part: string): Promise<Pool | undefined> {
  const connectionString = process.env.TEST_POSTGRES_URL;
  if (!connectionString) return void console.log(`\n${part}: not run, since PostgreSQL is not installed.`);
  const pool = new Pool({ connectionString, max: 1, options: '-c search_path=bench' });
  await pool.query('create schema if not exists bench');
  return pool;
}
