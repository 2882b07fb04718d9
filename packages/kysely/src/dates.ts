// The ways in which a column can store a date, and for each the test "loaded as this date or later".
import { type SqlColumn, toPostgresDate } from '@bouncer/core/adapter';
import { type RawBuilder, sql } from 'kysely';
import { findClockChange, offsetAt } from './time-zone';

type Sql = RawBuilder<unknown>;
type Compare = NonNullable<SqlColumn<Sql>['compare']>;
type Bind = SqlColumn<Sql>['bind'];

/** What a column type adds to a column. `store` gives a date as the column keeps it. */
export type Traits = Omit<SqlColumn<Sql>, 'sql' | 'bind'> & { store?(date: Date): unknown };

const DAY = 86_400_000;

export const DATE_TYPES = {
  timestamp: (column: Sql): Traits => timestamps(column, UtcDate),
  localTimestamp: (column: Sql): Traits => timestamps(column, LocalDate),
  utcTimestamp: (): Traits => ({ type: 'date', store: toPostgresDate }),
  day: (column: Sql, field: string): Traits => days(column, (time) => unambiguousDay(field, time)),
  utcDay: (column: Sql): Traits => days(column, firstUtcDay),
  localDay: (column: Sql): Traits => days(column, firstLocalDay),
  iso: (): Traits => ({
    type: 'date',
    store: (date) => date.toISOString(),
    // A year after 9999 starts with '+', which sorts before every stored year.
    compare: forDates((date, negated) =>
      date.getUTCFullYear() > 9999 ? negate(sql`1 = 0`, negated) : undefined,
    ),
  }),
  milliseconds: (): Traits => ({ type: 'date', store: (date) => date.getTime() }),
  seconds: (): Traits => ({ type: 'date', stepMs: 1000, store: (date) => date.getTime() / 1000 }),
};

const negate = (test: Sql, negated: boolean): Sql => (negated ? sql`not (${test})` : test);

/** `isAtOrAfter` gives the test that a row loads as the date or later, or if `negated` as earlier. */
function forDates(isAtOrAfter: (date: Date, negated: boolean, bind: Bind) => Sql | undefined): Compare {
  return (sign, value, bind) => (value instanceof Date ? isAtOrAfter(value, sign === '<', bind) : undefined);
}

function timestamps(column: Sql, As: typeof UtcDate): Traits {
  return {
    type: 'date',
    compare: forDates((date, negated, bind) =>
      compareTimestamp(column, date.getTime(), negated, (time) => bindTime(bind, time, As)),
    ),
  };
}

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
    compare: forDates((date, negated, bind) => {
      const first = new Date(firstDayFrom(date.getTime()));
      if (Number.isNaN(first.getTime())) return negate(sql`1 = 0`, negated);
      const day = bind(toPostgresDate(first).replace(/T.*Z/, ''));
      // SQLite compares days as text, which sorts rightly only in the years 1 to 9999.
      if (first.getUTCFullYear() > 9999)
        return negate(sql`${column} > '9999-12-31' and ${column} >= ${day}`, negated);
      if (first.getUTCFullYear() < 1)
        return negate(sql`${column} >= '0001-01-01' or ${column} >= ${day}`, negated);
      return negated ? sql`${column} < ${day}` : sql`${column} >= ${day}`;
    }),
  };
}

/** `pg` sends a date's local time. Other drivers send its `toISOString()`, whose year PostgreSQL may not read. */
class UtcDate extends Date {
  override toISOString(): string {
    return toPostgresDate(this);
  }
}

/** Makes every driver send local time. */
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
function bindTime(bind: Bind, time: number, As: typeof UtcDate): Sql {
  const date = new As(Math.max(time, -8.64e15));
  return bind(toPostgresDate(date) === '-infinity' ? '-infinity' : date);
}

/**
 * For a timestamp with or without time zone. The second kind may hold the time on the local clock, which needs
 * care in the hour after the clocks change. There, a CASE tells the kinds apart: COALESCE gives a parameter
 * the column's type.
 */
function compareTimestamp(column: Sql, time: number, negated: boolean, at: (time: number) => Sql): Sql {
  const change = findClockChange(time);
  if (!change) return negated ? sql`${column} < ${at(time)}` : sql`${column} >= ${at(time)}`;

  const { start, shift } = change;
  const typed = (when: number) => sql`coalesce(${at(when)}, ${column})`;
  const from = (when: number) => sql`${column} >= ${at(when)}`;
  const [isOnTheClock, fromOnTheClock] =
    shift < 0
      ? // A time that came twice loads as the first, so no row loads within the second pass.
        [sql`${typed(time)} = ${at(time + shift)}`, from(start - shift)]
      : // A time that the clocks skipped loads as that much later.
        [
          sql`${typed(start)} > ${typed(start - 1)} + interval '1 second'`,
          sql`${from(time)} or ${column} < ${at(start)} and ${column} + interval ${sql.lit(`${shift} ms`)} >= ${at(time)}`,
        ];
  const exact = sql`case when ${isOnTheClock} then ${fromOnTheClock} else ${from(time)} end`;
  // The looser bound is for the index.
  return negated
    ? sql`${column} <= ${at(start + Math.abs(shift))} and not ${exact}`
    : sql`${from(start - 1)} and ${exact}`;
}

/**
 * For a column of no declared type, which may also be a `date`. The driver then cuts a parameter to its day,
 * in the zone in which it loads days, so the days to find are those after that of the millisecond before.
 * PostgreSQL works this CASE out before it picks an index.
 */
export function compareAnyDate(column: Sql): Compare {
  return forDates((date, negated, bind) => {
    const time = date.getTime();
    const at = (when: number) => bindTime(bind, when, UtcDate);
    // Only as a `date` are these two milliseconds equal.
    const isDate = sql`coalesce(${at(1)}, ${column}) = ${at(2)}`;
    const asDate = negate(sql`${column} > ${at(time - 1)}`, negated);
    return sql`case when ${isDate} then ${asDate} else ${compareTimestamp(column, time, negated, at)} end`;
  });
}
