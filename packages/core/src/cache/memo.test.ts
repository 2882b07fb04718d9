import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMemo, readMemo, writeMemo } from './memo';

it('gives the value that was last written for the same keys, and none for any others', () => {
  const KEYS = [undefined, null, Number.NaN, 0, 1, '1', {}, {}];
  const keys = fc.array(fc.nat(KEYS.length - 1), { maxLength: 3 });
  const toKeys = (positions) => positions.map((position) => KEYS[position]);
  fc.assert(
    fc.property(fc.array(fc.tuple(keys, keys), { maxLength: 60, size: 'max' }), (steps) => {
      const [memo, model] = [createMemo(), new Map()];
      for (const [step, [written, other]] of steps.entries()) {
        model.set(`${written}`, writeMemo(memo, toKeys(written), step));
        for (const read of [written, other]) {
          expect(readMemo(memo, toKeys(read))).toBe(model.get(`${read}`));
          expect(readMemo(memo, ['skipped', ...toKeys(read)], 1)).toBe(model.get(`${read}`));
        }
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});
