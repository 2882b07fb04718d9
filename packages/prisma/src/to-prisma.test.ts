// That queries find the right rows is tested on a real database, in packages/internal/conformance.
import { expect, it } from 'vitest';
import { toPrisma } from './index';

/** As the generator writes version 1. Apps keep that file, so this must not change. */
const common = { version: 1, provider: 'postgresql', models: () => schema };
const schema = {
  Post: {
    ...common,
    name: 'Post',
    fields: {
      id: { kind: 'scalar', type: 'Int', isRequired: true, isList: false, native: ['SmallInt'] },
      status: { kind: 'enum', type: 'Status', isRequired: false, isList: false, values: ['draft', 'live'] },
      replies: { kind: 'object', type: 'Post', isRequired: true, isList: true },
    },
  },
};

it('reads a generated schema of version 1', () => {
  const conditions = [
    { kind: 'in', field: 'id', values: [1, 40_000] },
    { kind: 'in', field: 'status', values: ['live', 'gone'] },
  ];
  const condition = {
    kind: 'exists',
    relation: 'replies',
    to: 'many',
    condition: { kind: 'or', conditions },
  };
  expect(toPrisma({ kind: 'some', condition }, schema.Post).AND[0]).toEqual({
    replies: {
      some: { OR: [{ id: { in: [1] } }, { AND: [{ status: { in: ['live'] } }, { status: { not: null } }] }] },
    },
  });
});

it('has a constant for a view whose fields are all optional', () => {
  const view = { ...schema.Post, fields: { status: schema.Post.fields.status } };
  expect(toPrisma({ kind: 'none' }, view).AND[0]).toEqual({ status: { in: [] } });
});
