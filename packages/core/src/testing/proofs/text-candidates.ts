// Strings to try.
import type { FieldTest } from '../../conditions/condition';
import { GaveUp } from './outcome';

/**
 * The last ones have just the parts that are required, with a character between them that no constant has. So they
 * start with, end with, contain or equal another constant only where every string with those parts does.
 */
export function* textCandidates(
  field: string,
  required: readonly FieldTest[],
  constants: readonly string[],
  count: number,
): Generator<string> {
  const equal = fieldsEqualTo(field, required);
  const partsFor = (operator: string) =>
    required.flatMap((test) =>
      test.kind === 'text' && test.operator === operator && equal.has(test.field) ? [test.value] : [],
    );
  const longest = (parts: string[]) =>
    parts.reduce((best, part) => (part.length > best.length ? part : best), '');
  const parts = [longest(partsFor('startsWith')), ...partsFor('contains'), longest(partsFor('endsWith'))];

  yield parts.join('') || 'other';
  const separator = findUnusedCharacter(constants);
  for (let length = 1; length <= count; length++) yield parts.join(separator.repeat(length));
  if (count > 1) yield* constants;
}

function fieldsEqualTo(field: string, required: readonly FieldTest[]): Set<string> {
  // A Set visits what is added while it is walked.
  const equal = new Set([field]);
  for (const name of equal)
    for (const test of required)
      if (test.kind === 'fields' && test.operator === 'eq' && (test.field === name || test.other === name))
        equal.add(test.field).add(test.other);
  return equal;
}

function findUnusedCharacter(constants: readonly string[]): string {
  const used = new Set(constants.join(''));
  // From the hyphen to the last character that is not half of a pair.
  for (let code = 0x2d; code < 0xd800; code++)
    if (!used.has(String.fromCharCode(code))) return String.fromCharCode(code);
  throw new GaveUp('text that has every character');
}
