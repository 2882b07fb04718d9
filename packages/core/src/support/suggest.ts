/** The error for a name that is not known, with the nearest one that is. */
export function unknownName(kind: string, name: unknown, known: Iterable<string>): Error {
  if (typeof name !== 'string') return new TypeError(`The ${kind} name must be a string; got ${typeof name}`);
  let hint = '';
  let least = Infinity;
  for (const candidate of known) {
    // Limit the work, since the name may come from a client.
    const edits = editDistance(name.slice(0, 100), candidate);
    if (edits < least) {
      least = edits;
      hint = ` Did you mean "${candidate}"?`;
    }
  }
  return new Error(`Unknown ${kind} "${name}".${hint}`);
}

function editDistance(from: string, to: string): number {
  const row = Array.from({ length: to.length }, (_, column) => column + 1);
  let left = to.length;
  for (let i = 0; i < from.length; i++) {
    let diagonal = i;
    left = i + 1;
    for (const [j, above] of row.entries()) {
      left = row[j] = Math.min(above + 1, left + 1, diagonal + (from[i] === to[j] ? 0 : 1));
      diagonal = above;
    }
  }
  return left;
}
