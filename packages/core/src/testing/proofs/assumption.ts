import { type Condition, joinConditions } from '../../conditions/condition';
import { parseWhere } from '../../conditions/parse-where';
import { findRow } from './find-row';

/** All rows, or none. */
export const constantCondition = (holds: boolean): Condition => joinConditions(holds ? 'and' : 'or', []);

/** It throws on one that no row meets, since that would prove anything. */
export function readAssumption(assume: unknown): Condition {
  if (assume === undefined) return constantCondition(true);
  const condition = parseWhere(assume);
  const finding = findRow(condition);
  if (finding.kind === 'example') return condition;
  if (finding.kind === 'unknown') throw new Error(`In "assume", could not decide ${finding.about}.`);
  throw new Error('No row meets "assume", and so it would prove anything; assume less');
}
