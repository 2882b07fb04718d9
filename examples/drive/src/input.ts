import { BadRequestException } from '@nestjs/common';
import { z } from 'zod';

const count = z.int32().min(0);
const title = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .refine((value) => !value.includes('\0'), 'must not contain NUL');

export const ID: z.ZodType<number> = z
  .string()
  .regex(/^\d+$/, 'must be a whole number')
  .transform(Number)
  .pipe(count);
export const NEW_DOCUMENT: z.ZodType<{ title: string }> = z.strictObject({ title });
export const CHANGES: z.ZodType<{ title?: string; folderId?: number; budget?: number | null }> = z
  .strictObject({ title, folderId: count, budget: count.nullable() })
  .partial()
  .refine((changes) => Object.keys(changes).length > 0, 'give a title, a folderId or a budget');

/** Checks input from a client, and throws a 400 that gives the reason. */
export function parse<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (!result.success) throw new BadRequestException(z.prettifyError(result.error));
  return result.data;
}
