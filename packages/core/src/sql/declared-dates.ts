// The ways in which a column can store a date, and for each the test "loaded as this date or later".
import type { DateType, Traits } from './column-types';
import type { Writing } from './dialect';
import { toPostgresDate } from './postgres-date';
import { refuseField, type SqlColumn } from './sql-column';
import { findClockChange, offsetAt } from './time-zone';

type Compare<Sql> = NonNullable<SqlColumn<Sql>['compare']>;
type Bind<Sql> = SqlColumn<Sql>['bind'];

const DAY = 86_400_000;

export const DATE_TYPES: Record<DateType, <Sql>(on: Writing<Sql>) => Traits<Sql>> = {
  timestamp: (on) => timestamps(on, UtcDate),
  localTimestamp: (on) => timestamps(on, LocalDate),
  utcTimestamp: (on) => ({ asLoaded: on.dialect.inMilliseconds(on), store: on.dialect.utcText }),
  day: (on) => days(on, (time) => unambiguousDay(on.field, time)),
  utcDay: (on) => days(on, firstUtcDay),
  localDay: (on) => days(on, firstLocalDay),
  iso: (on) => ({
    store: (date) => date.toISOString(),
    // A year after 9999 starts with '+', which sorts before every stored year.
    compare: forDates((date, negated) =>
      date.getUTCFullYear() > 9999 ? negate(on, on.sql`1 = 0`, negated) : undefined,
    ),
  }),
  milliseconds: () => ({ store: (date) => date.getTime() }),
  seconds: () => ({ stepMs: 1000, store: (date) => date.getTime() / 1000 }),
};

const negate = <Sql>({ sql }: Writing<Sql>, test: Sql, negated: boolean): Sql =>
  negated ? sql`not (${test})` : test;

/** `isAtOrAfter` gives the test that a row loads as the date or later, or if `negated` as earlier. */
function forDates<Sql>(
  isAtOrAfter: (date: Date, negated: boolean, bind: Bind<Sql>) => Sql | undefined,
): Compare<Sql> {
  return (sign, value, bind) =>
    typeof value === 'object' ? isAtOrAfter(value, sign === '<', bind) : undefined;
}

function timestamps<Sql>(on: Writing<Sql>, As: typeof UtcDate): Traits<Sql> {
  return {
    asLoaded: on.dialect.inMilliseconds(on),
    compare: forDates((date, negated, bind) =>
      compareTimestamp(on, date.getTime(), negated, (time) => bindTime(bind, time, As)),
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
    throw refuseField(
      field,
      `the value is local midnight, and a 'day' column loads as midnight UTC. Declare it 'localDay' if it loads as local midnight, as with pg, or else 'utcDay'`,
    );
  }
  return firstUtcDay(time);
}

function days<Sql>(on: Writing<Sql>, firstDayFrom: (time: number) => number): Traits<Sql> {
  const { sql, column } = on;
  return {
    compare: forDates((date, negated, bind) => {
      const first = new Date(firstDayFrom(date.getTime()));
      if (Number.isNaN(first.getTime())) return negate(on, sql`1 = 0`, negated);
      if (first.getUTCFullYear() > 9999 && !on.dialect.holdsYear(10_000))
        return negate(on, sql`1 = 0`, negated);
      const day = bind(toPostgresDate(first).replace(/T.*Z/, ''));
      // SQLite compares days as text, which sorts rightly only in the years 1 to 9999.
      if (first.getUTCFullYear() > 9999)
        return negate(on, sql`${column} > '9999-12-31' and ${column} >= ${day}`, negated);
      if (first.getUTCFullYear() < 1)
        return negate(on, sql`${column} >= '0001-01-01' or ${column} >= ${day}`, negated);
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
function bindTime<Sql>(bind: Bind<Sql>, time: number, As: typeof UtcDate): Sql {
  const date = new As(Math.max(time, -8.64e15));
  return bind(toPostgresDate(date) === '-infinity' ? '-infinity' : date);
}

/**
 * For a timestamp with or without time zone. The second kind may hold the time on the local clock, which needs
 * care in the hour after the clocks change. There, a CASE tells the kinds apart.
 */
function compareTimestamp<Sql>(
  on: Writing<Sql>,
  time: number,
  negated: boolean,
  at: (time: number) => Sql,
): Sql {
  const { sql, column, dialect } = on;
  const { interval } = dialect;
  // On the driver's clock, the last day of 9999 may be in a year that the database cannot read.
  if (time >= Date.UTC(9999, 11, 31) && !dialect.holdsYear(10_000))
    return sql`${column} - ${interval(DAY)} ${negated ? '<' : '>='} ${at(time - DAY)}`;
  const change = findClockChange(time);
  if (!change) return negated ? sql`${column} < ${at(time)}` : sql`${column} >= ${at(time)}`;

  const { start, shift } = change;
  const typed = (when: number) => dialect.asTimestamp(on, at(when));
  const from = (when: number) => sql`${column} >= ${at(when)}`;
  const [isOnTheClock, fromOnTheClock] =
    shift < 0
      ? // A time that came twice loads as the first, so no row loads within the second pass.
        [sql`${typed(time)} = ${at(time + shift)}`, from(start - shift)]
      : // A time that the clocks skipped loads as that much later.
        [
          sql`${typed(start)} > ${typed(start - 1)} + ${interval(1000)}`,
          sql`${from(time)} or ${column} < ${at(start)} and ${column} + ${interval(shift)} >= ${at(time)}`,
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
export function compareAnyDate<Sql>(on: Writing<Sql>): Compare<Sql> {
  const { sql, column } = on;
  return forDates((date, negated, bind) => {
    const time = date.getTime();
    const at = (when: number) => bindTime(bind, when, UtcDate);
    // Only as a `date` are these two milliseconds equal.
    const isDate = sql`coalesce(${at(1)}, ${column}) = ${at(2)}`;
    const asDate = negate(on, sql`${column} > ${at(time - 1)}`, negated);
    return sql`case when ${isDate} then ${asDate} else ${compareTimestamp(on, time, negated, at)} end`;
  });
}
