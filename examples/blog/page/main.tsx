import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { BlogSnapshot } from '../src/permissions';
import { App } from './app';

declare module '@bouncer/react' {
  interface Register {
    snapshot: BlogSnapshot;
  }
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
