// The options of a data source that change what a column loads as.
import type { ColumnType, Dialect } from '@bouncer/core/sql';
import type { Driver, EntityMetadata } from 'typeorm';

interface DriverOptions {
  readonly parseInt8?: boolean;
  readonly supportBigNumbers?: boolean;
  readonly bigNumberStrings?: boolean;
  readonly timezone?: string;
  readonly dateStrings?: boolean | readonly string[];
}

export function optionsOf({ options }: Driver): DriverOptions {
  return { ...options, ...options.extra };
}

/** Says why a date column loads as another day or time than a query would compare, and what to do. */
export function findDateProblem(
  column: EntityMetadata['columns'][number],
  driver: Driver,
  dialect: Dialect,
  type: ColumnType | undefined,
): string | undefined {
  if (dialect === 'sqlite' || (type !== 'dayString' && type !== 'timestamp')) return undefined;
  const { timezone = 'local', dateStrings = false } = dialect === 'mysql' ? optionsOf(driver) : {};
  const stored = driver.normalizeType(column).toUpperCase();
  const isText = typeof dateStrings === 'boolean' ? dateStrings : dateStrings.includes(stored);
  const driverOffset = offsetOf(timezone);

  if (type === 'timestamp') {
    if (!isText) return undefined;
    // TypeORM reads the text as local time, and the driver writes a parameter in its own zone.
    const isExact =
      stored === 'DATETIME' &&
      (driverOffset === undefined || localOffsets().every((local) => local === driverOffset));
    return isExact
      ? undefined
      : "with this dateStrings, TypeORM loads another time than a query compares. Set dateStrings: ['DATE']";
  }

  // The driver makes a Date of the day's midnight in its own zone, and TypeORM takes that Date's day in another.
  if (isText || (driverOffset === undefined && !column.utc)) return undefined;
  const isSameDay = (local: number) => {
    const sinceMidnight = (column.utc ? 0 : local) - (driverOffset ?? local);
    return sinceMidnight >= 0 && sinceMidnight < 24 * 60;
  };
  if (localOffsets().every(isSameDay)) return undefined;
  return driverOffset === undefined
    ? 'with utc: true, TypeORM loads the day before in this time zone. Drop that option, or run in UTC'
    : `with timezone: '${timezone}', TypeORM loads another day than is stored. Set dateStrings: ['DATE']`;
}

/** Minutes ahead of UTC, or undefined for local time. As in mysql2, a zone that cannot be read is UTC. */
function offsetOf(timezone: string): number | undefined {
  if (timezone === 'local') return undefined;
  const [, sign, hours = 0, minutes = 0] = /^([ +-])(\d\d):(\d\d)$/.exec(timezone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** The same for the process's own zone, in each winter and summer since 1970. */
function localOffsets(): number[] {
  const length = 2 * (new Date().getFullYear() - 1969);
  return Array.from({ length }, (_, half) => -new Date(1970, half * 6).getTimezoneOffset());
}
