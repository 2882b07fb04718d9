// The ways in which a column can store a date, and for each the test "loaded as this date or later".
import { type SqlColumn, toPostgresDate } from '@bouncer/core/adapter';
import { type RawBuilder, sql } from 'kysely';
import { findClockChange, offsetAt } from './time-zone';

type Sql = RawBuilder<unknown>;
type Bind = SqlColumn<Sql>['bind'];

/** What a column type adds to a column. `store` gives a date as the column keeps it. */
export type Traits = Omit<SqlColumn<Sql>, 'sql' | 'bind'> & { store?(date: Date): unknown };

const DAY = 86_400_000;

export const DATE_TYPES = {
  timestamp: (column: Sql): Traits => ({
    type: 'date',
    isAtOrAfter: (date, negated, bind) => negate(fromTimestamp(column, date.getTime(), bind), negated),
  }),
  utcTimestamp: (): Traits => ({ type: 'date', store: toPostgresDate }),
  day: (column: Sql, field: string): Traits => days(column, (time) => unambiguousDay(field, time)),
  utcDay: (column: Sql): Traits => days(column, firstUtcDay),
  localDay: (column: Sql): Traits => days(column, firstLocalDay),
  iso: (column: Sql): Traits => ({
    type: 'date',
    store: (date) => date.toISOString(),
    isAtOrAfter(date, negated, bind) {
      // A year after 9999 starts with '+', and so sorts before ',' and before all other years.
      const [isFrom, isFar] = negated
        ? [sql`${column} < ${bind(date)}`, sql`${column} >= ','`]
        : [sql`${column} >= ${bind(date)}`, sql`${column} < ','`];
      return date.getUTCFullYear() > 9999 === negated
        ? sql`${isFrom} or ${isFar}`
        : sql`${isFrom} and ${isFar}`;
    },
  }),
  milliseconds: (): Traits => ({ type: 'date', store: (date) => date.getTime() }),
  seconds: (): Traits => ({ type: 'date', stepMs: 1000, store: (date) => date.getTime() / 1000 }),
};

const negate = (test: Sql, negated: boolean): Sql => (negated ? sql`not (${test})` : test);

/** Each gives the first day that loads as `time` or later, as that day's midnight in UTC. */
const firstUtcDay = (time: number) => Math.ceil(time / DAY) * DAY;
const firstLocalDay = (time: number) => (Math.floor((time - 1 + offsetAt(time - 1)) / DAY) + 1) * DAY;

/** `day` stands for midnight UTC, but `pg` loads local midnight. A date at just that time suggests a mix-up. */
function unambiguousDay(field: string, time: number): number {
  const isLocalMidnight = (near: number) => firstLocalDay(near) !== firstLocalDay(near + 1);
  if (firstLocalDay(time) !== firstUtcDay(time) && (isLocalMidnight(time) || isLocalMidnight(time - 1))) {
    throw new TypeError(
      `Cannot filter on "${field}": the value is local midnight, and a 'day' column loads as midnight UTC. Declare it 'localDay' if it loads as local midnight, as with pg, or else 'utcDay'`,
    );
  }
  return firstUtcDay(time);
}

function days(column: Sql, firstDayFrom: (time: number) => number): Traits {
  return {
    type: 'date',
    isAtOrAfter(date, negated, bind) {
      const first = new Date(firstDayFrom(date.getTime()));
      if (Number.isNaN(first.getTime())) return negate(sql`1 = 0`, negated);
      const day = bind(toPostgresDate(first).replace(/T.*Z/, ''));
      // SQLite compares days as text, which sorts rightly only in the years 1 to 9999.
      if (first.getUTCFullYear() > 9999)
        return negate(sql`${column} > '9999-12-31' and ${column} >= ${day}`, negated);
      if (first.getUTCFullYear() < 1)
        return negate(sql`${column} >= '0001-01-01' or ${column} >= ${day}`, negated);
      return negated ? sql`${column} < ${day}` : sql`${column} >= ${day}`;
    },
  };
}

/** `pg` sends a date's local time, and PGlite its `toISOString()`, whose years PostgreSQL may not read. */
class UtcDate extends Date {
  override toISOString(): string {
    return toPostgresDate(this);
  }
}

/** Both drivers load a timestamp without time zone as local time, so both must send local time too. */
class LocalDate extends Date {
  override toISOString(): string {
    const minutes = -Math.round(this.getTimezoneOffset());
    const onTheClock = new Date(this.getTime() + minutes * 60_000);
    if (Number.isNaN(onTheClock.getTime())) return toPostgresDate(this);
    const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
    return toPostgresDate(onTheClock).replace('Z', `${minutes < 0 ? '-' : '+'}${offset}`);
  }
}

/** Before PostgreSQL's first date, `pg` too must send text. */
function bindTime(bind: Bind, time: number, As = LocalDate): Sql {
  return bind(
    toPostgresDate(new Date(Math.max(time, -8.64e15))) === '-infinity' ? '-infinity' : new As(time),
  );
}

/**
 * For a timestamp with or without time zone. The second kind holds the time on the clock, which needs care
 * in the hour after the clocks change. There, a CASE tells the kinds apart: COALESCE gives a parameter the
 * column's type, and PostgreSQL works the CASE out before it picks an index.
 */
function fromTimestamp(column: Sql, time: number, bind: Bind): Sql {
  const at = (when: number) => bindTime(bind, when);
  const typed = (when: number) => sql`coalesce(${at(when)}, ${column})`;
  const from = (when: number) => sql`${column} >= ${at(when)}`;
  const change = findClockChange(time);
  if (!change) return from(time);

  const { start, shift } = change;
  // A time that came twice loads as the first, so no row loads within the second pass.
  if (shift < 0)
    return sql`case when ${typed(time)} = ${at(time + shift)} then ${from(start - shift)} else ${from(time)} end`;
  // A time that the clocks skipped loads as that much later.
  const isSkipped = sql`${column} < ${at(start)} and ${column} + interval ${sql.lit(`${shift} ms`)} >= ${at(time)}`;
  const isOnTheClock = sql`${typed(start)} > ${typed(start - 1)} + interval '1 second'`;
  return sql`case when ${isOnTheClock} then ${from(time)} or ${isSkipped} else ${from(time)} end`;
}

/**
 * For a column of no declared type, which may also be a `date`. The driver then cuts a parameter to its day,
 * in the zone in which it loads days, so the days to find are those after that of the millisecond before.
 */
export function isAtOrAfterAnyDate(column: Sql): Traits['isAtOrAfter'] {
  return (date, negated, bind) => {
    const time = date.getTime();
    const at = (when: number) => bindTime(bind, when, UtcDate);
    // Only as a `date` are these two milliseconds equal.
    const isDate = sql`coalesce(${at(1)}, ${column}) = ${at(2)}`;
    return negate(
      sql`case when ${isDate} then ${column} > ${at(time - 1)} else ${fromTimestamp(column, time, bind)} end`,
      negated,
    );
  };
}
