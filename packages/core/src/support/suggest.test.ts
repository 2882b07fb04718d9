import { expect, it } from 'vitest';
import { unknownName } from './suggest';

const KNOWN = ['id', 'ownerId', 'created_at', 'status'];

it.each([
  ['ID', 'id'],
  ['onwerId', 'ownerId'],
  ['createdAt', 'created_at'],
  ['state', 'status'],
  ['assigneeId', undefined],
  ['at', undefined],
  ['updated_on', undefined],
  ['', undefined],
])('suggests for %j only a name that is close: %s', (name, nearest) => {
  const hint = nearest ? ` Did you mean "${nearest}"?` : '';
  expect(unknownName('column', name, KNOWN, 'Add it.').message).toBe(
    `Unknown column "${name}".${hint} Add it.`,
  );
});
