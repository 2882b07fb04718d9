import { z } from 'zod';
import { HttpError } from './http-error';

const id = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);
const digits = z.string().regex(/^\d+$/, 'must be a whole number').transform(Number);
const text = z.string().refine((value) => !value.includes('\0'), 'must not contain NUL');

const fields = {
  title: text.trim().min(1, 'must not be empty').max(200),
  body: text.max(20_000),
  isPublic: z.boolean(),
};

const schemas = {
  id: digits.pipe(id),
  page: z.strictObject({ after: digits.pipe(id).optional(), limit: digits.pipe(id.max(100)).default(20) }),
  post: z.strictObject({
    ...fields,
    body: fields.body.default(''),
    isPublic: fields.isPublic.default(false),
    categoryId: id,
  }),
  comment: z.strictObject({ body: text.trim().min(1, 'must not be empty').max(2000) }),
  question: z.strictObject({
    activity: z.enum([
      'post:view',
      'post:create',
      'post:update',
      'post:share',
      'post:delete',
      'comment:view',
      'comment:create',
      'comment:delete',
    ]),
    id: digits.pipe(id),
  }),
  changes: z
    .strictObject(fields)
    .partial()
    .refine((changes) => Object.keys(changes).length > 0, 'give a title, a body or isPublic'),
};

type Schemas = typeof schemas;

/** An activity, and the id of its row. */
export type Question = z.output<Schemas['question']>;

/** Checks input from a client, and throws a 400 that gives the reason. */
export function parse<Name extends keyof Schemas>(name: Name, input: unknown): z.output<Schemas[Name]> {
  if (input === undefined) throw new HttpError(400, 'Send a JSON body, with Content-Type: application/json');
  const result = schemas[name].safeParse(input);
  if (result.success) return result.data as z.output<Schemas[Name]>;
  const problems = result.error.issues.map(({ path, message }) => `${path.join('.') || name}: ${message}`);
  throw new HttpError(400, problems.join('; '));
}
