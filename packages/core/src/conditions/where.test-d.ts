import { it } from 'vitest';
import { day, decimal, field, where } from '../index';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Course {
  path: string;
  taken: number;
  seats: number | null;
  big: bigint;
  price: string;
  fee: { toFixed(): string; e: number } | null;
  startsOn: string;
  tags: string[] | null;
  raw: unknown;
  json: Json;
  settings: { isOpen: boolean };
  students: { id: number; name: string }[];
}
const onCourse = where<Course>();

it('types each test by its field', () => {
  onCourse(() => ({
    path: { startsWith: '/a', endsWith: 'z', contains: 'm' },
    taken: { lt: field('seats') },
    seats: field('taken'),
    big: { gt: decimal('1') },
    price: { lte: decimal('10.50'), in: [decimal('1'), null] },
    fee: { gte: decimal('0'), lt: field('fee') },
    startsOn: day('2026-01-31'),
    tags: { has: 'a', hasSome: ['a'], hasEvery: ['a'] },
    raw: { path: ['a', 'b'], eq: 1 },
    json: { path: ['a'], notIn: ['a', null] },
    settings: { path: ['isOpen'], eq: true },
    students: { some: true, none: { name: { startsWith: 'a' }, id: { ne: field('id') } } },
  }));
  where<Course>(() => ({ taken: { lt: field('seats') }, students: { none: true } }));
  // @ts-expect-error no such field
  onCourse(() => ({ taken: { lt: field('saets') } }));
  // @ts-expect-error a field of another type
  onCourse(() => ({ taken: { lt: field('path') } }));
  // @ts-expect-error a number has no text
  onCourse(() => ({ taken: { startsWith: '1' } }));
  // @ts-expect-error a number is not exact
  onCourse(() => ({ taken: { lt: decimal('1') } }));
  // @ts-expect-error a plain string has no order
  onCourse(() => ({ price: { lt: '1' } }));
  // @ts-expect-error the wrong type of item
  onCourse(() => ({ tags: { has: 1 } }));
  // @ts-expect-error an array of strings is no relation
  onCourse(() => ({ tags: { some: true } }));
  // @ts-expect-error a path leads to a plain value
  onCourse(() => ({ raw: { path: ['a'], eq: {} } }));
});
