// Time zones: the process's own, and UTC.

/** How many milliseconds the local clock is ahead of UTC. */
export function offsetAt(time: number): number {
  const date = new Date(Math.min(Math.max(time, -8.64e15), 8.64e15));
  // Not getTimezoneOffset() alone, which drops the seconds that old offsets have.
  const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60;
  const minutes = -Math.trunc(date.getTimezoneOffset());
  return (minutes * 60 + (minutes < 0 && seconds > 0 ? seconds - 60 : seconds)) * 1000;
}

/** A change of the clocks: the first instant after it, and how far they went forward, or if negative back. */
interface ClockChange {
  readonly start: number;
  readonly shift: number;
}

/** The change that `time` is within one shift of: in the hour that repeats, or the hour after one that was skipped. */
export function findClockChange(time: number): ClockChange | undefined {
  const offset = offsetAt(time);
  const shift = offset - offsetAt(time - 86_400_000);
  let before = time - Math.abs(shift);
  if (offsetAt(before) === offset) return undefined;
  let start = time;
  while (start - before > 1) {
    const middle = before + Math.floor((start - before) / 2);
    if (offsetAt(middle) === offset) start = middle;
    else before = middle;
  }
  return { start, shift };
}

/** A time in UTC, as SQL writes it. A fraction of zero is left out, since as text '10:00:00' sorts before '10:00:00.000'. */
export function toUtcText(date: Date): string {
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z/, '');
}
