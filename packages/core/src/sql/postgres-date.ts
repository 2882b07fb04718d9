/** PostgreSQL's earliest date: 24 November 4714 BC. */
const EARLIEST = -210_866_803_200_000;

/**
 * A date as text that PostgreSQL reads. That is `toISOString()`, but for the years outside 1 to 9999.
 *
 * @example
 * toPostgresDate(new Date('+010000-01-01')); // '10000-01-01T00:00:00.000Z'
 */
export function toPostgresDate(date: Date): string {
  if (date.getTime() < EARLIEST) return '-infinity';
  const year = date.getUTCFullYear();
  const rest = Date.prototype.toISOString.call(date).slice(-20);
  // JavaScript's year 0 is 1 BC.
  return `${String(year < 1 ? 1 - year : year).padStart(4, '0')}${rest}${year < 1 ? ' BC' : ''}`;
}
