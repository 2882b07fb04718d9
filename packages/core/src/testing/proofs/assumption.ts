import { type Condition, joinConditions } from '../../conditions/condition';
import { parseWhere } from '../../conditions/parse-where';
import { findRow } from './find-row';

/** All rows, or none. */
export const constantCondition = (holds: boolean): Condition => joinConditions(holds ? 'and' : 'or', []);

/** It throws on one that no row meets, since that would prove anything. */
export function readAssumption(assume: unknown): Condition {
  if (assume === undefined) return constantCondition(true);
  const condition = parseWhere(assume);
  const { kind } = findRow(condition);
  if (kind === 'example') return condition;
  throw new Error('No row was found that meets "assume", and so it could prove anything; assume less');
}
