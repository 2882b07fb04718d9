// The patterns of LIKE and GLOB.
import type { ConditionOf } from '../conditions/condition';

/** Whether any text may come before the value, and after it. */
const OPEN_ENDS: Record<ConditionOf<'text'>['operator'], readonly [before: boolean, after: boolean]> = {
  startsWith: [false, true],
  endsWith: [true, false],
  contains: [true, true],
};

/** `any` is the wildcard for any text. */
export function patternOf(operator: ConditionOf<'text'>['operator'], escaped: string, any: string): string {
  const [before, after] = OPEN_ENDS[operator];
  return `${before ? any : ''}${escaped}${after ? any : ''}`;
}

/** It goes with `LIKE_ESCAPE`, and not with a backslash, whose own spelling in SQL depends on the server's settings. */
export function likePatternOf(operator: ConditionOf<'text'>['operator'], value: string): string {
  return patternOf(operator, value.replace(/[%_!]/g, '!$&'), '%');
}

export const LIKE_ESCAPE = " escape '!'";
