import type { Row } from '../conditions/rows';
import { attached } from '../evaluator/attached-hooks';
import type { Attach } from '../model/attached-types';
import { hasHiddenFields, isPlainObject, isRecord, mustBe } from '../support/values';
import { createHooks } from './hooks';
import type { Attachment, RowSource } from './source';
import { hideRelations, passThrough } from './view';

/**
 * Attaches a row, or each of an array, to the source that answers for its relations. Null and undefined pass through.
 *
 * @example
 * export const attach = (rows, table, options) => attachRows(rows, sourceFor(table, options));
 */
export function attachRows<Rows>(rows: Rows, source: RowSource): Attach<Rows> {
  attached.hooks ??= createHooks();
  const attachments = attached.hooks.rows;

  function attachRow(given: unknown): Row | null | undefined {
    if (given === null || given === undefined) return given;
    if (!isRecord(given)) throw mustBe('The first argument of attach', 'a row or an array of rows', given);
    const known = attachments.get(given) as Attachment | undefined;
    const original = known?.row ?? given;
    // An entity cannot be copied whole, so what the app gets leads to the entity itself.
    const row = isPlainObject(original) && !hasHiddenFields(original) ? { ...original } : original;
    const result = row === original ? passThrough(row) : row;
    const attachment: Attachment = { row, view: hideRelations(row, source.isRelation), source };
    attachments.set(result, attachment).set(attachment.view, attachment);
    return result;
  }
  return (Array.isArray(rows) ? rows.map(attachRow) : attachRow(rows)) as Attach<Rows>;
}
