// What the search for a row can end in.

/** The fields and relations of a row that matter. The rows of a tree may form a cycle. */
export interface Example {
  readonly kind: 'example';
  readonly values: ReadonlyMap<string, unknown>;
  readonly related: ReadonlyMap<string, Related>;
  /** How many other rows it takes. */
  readonly size: number;
}

export type Related = Example | null | readonly Example[];

export interface Unknown {
  readonly kind: 'unknown';
  /** To follow "could not decide". */
  readonly about: string;
}

/** Only `impossible` makes a proof, so it is given only where no row at all will do. */
export type Outcome = Example | Unknown | { readonly kind: 'impossible' };

export const IMPOSSIBLE: Outcome = { kind: 'impossible' };

export const unknownAbout = (about: string): Unknown => ({ kind: 'unknown', about });

export function withValues(values: Iterable<readonly [string, unknown]>): Example {
  return { kind: 'example', values: new Map(values), related: new Map(), size: 0 };
}

export function withRelated(relation: string, related: Related): Example {
  const size = [related ?? []].flat().reduce((sum, row) => sum + 1 + row.size, 0);
  return { kind: 'example', values: new Map(), related: new Map([[relation, related]]), size };
}

/** For parts of one row that share no field or relation. It stops at one that is impossible. */
export function combine<Part>(parts: readonly Part[], solve: (part: Part) => Outcome): Outcome {
  const examples: Example[] = [];
  let unknown: Unknown | undefined;
  for (const part of parts) {
    const outcome = solve(part);
    if (outcome.kind === 'impossible') return outcome;
    if (outcome.kind === 'unknown') unknown ??= outcome;
    else examples.push(outcome);
  }
  return (
    unknown ?? {
      kind: 'example',
      values: new Map(examples.flatMap(({ values }) => [...values])),
      related: new Map(examples.flatMap(({ related }) => [...related])),
      size: examples.reduce((sum, { size }) => sum + size, 0),
    }
  );
}

/** Thrown to end a whole search. Its message is to follow "could not decide". */
export class GaveUp extends Error {}
