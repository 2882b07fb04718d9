import type { ReactElement } from 'react';
import { useBlog } from './blog';

export function QueryPanel(): ReactElement {
  const { sql, params } = useBlog().query;
  return (
    <aside className="card" aria-labelledby="query-title">
      <h2 id="query-title">The SQL behind this list</h2>
      <p className="hint">
        The rule <code>post:view</code> became this condition, so the database returns only what you may read.
      </p>
      <pre>{sql.replace(/ (?=where |or )/g, '\n')}</pre>
      {params.length > 0 && <pre>{params.map((value, index) => `$${index + 1} = ${value}`).join(', ')}</pre>}
      <p className="hint">
        <strong>For the demo only.</strong> A real app keeps its SQL, and the trees behind “Why?”, on the
        server.
      </p>
    </aside>
  );
}
