import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { BlogSnapshot } from '../src/permissions';
import { App } from './app';

declare module '@bouncer/react' {
  interface Register {
    snapshot: BlogSnapshot;
  }
}

// A click can move what is under the pointer, so the second of a double click could hit another button.
document.addEventListener(
  'click',
  (event) => {
    if (event.detail < 2 || !(event.target as Element).closest('button')) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
