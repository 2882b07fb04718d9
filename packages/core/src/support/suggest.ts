/** The error for a name that is not known. It suggests a known one if that is close, and then gives the `advice`. */
export function unknownName(kind: string, name: unknown, known: Iterable<string>, advice?: string): Error {
  if (typeof name !== 'string') return new TypeError(`The ${kind} name must be a string; got ${typeof name}`);
  const nearest = findNearest(name, known);
  const hint = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  return new Error(`Unknown ${kind} "${name}".${hint}${advice ? ` ${advice}` : ''}`);
}

/** A name is close if a third of its letters at most, and no more than three, are wrong. Case and underscores are free. */
function findNearest(name: string, known: Iterable<string>): string | undefined {
  // Limit the work, since the name may come from a client.
  const normalize = (text: string) => text.slice(0, 100).toLowerCase().replaceAll('_', '');
  let nearest: string | undefined;
  let least = 4;
  for (const candidate of known) {
    const edits = editDistance(normalize(name), normalize(candidate));
    if (edits < least && edits * 3 <= Math.max(name.length, candidate.length)) {
      least = edits;
      nearest = candidate;
    }
  }
  return nearest;
}

/** Two swapped letters count as one edit. */
function editDistance(from: string, to: string): number {
  const width = to.length + 1;
  const table: number[] = [];
  const at = (i: number, j: number) => table[i * width + j] as number;
  for (let i = 0; i <= from.length; i++) {
    for (let j = 0; j < width; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const replaced = isSwap ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1);
      table.push(i === 0 || j === 0 ? i + j : Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced));
    }
  }
  return at(from.length, to.length);
}
