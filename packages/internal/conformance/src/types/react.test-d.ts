import type { Snapshot } from '@bouncer/core';
import { BouncerProvider, Can, useCan, usePermissions } from '@bouncer/react';
import { it } from 'vitest';

declare const snapshot: Snapshot<{ edit: { at: Date }; open: undefined }>;

declare module '@bouncer/react' {
  interface Register { snapshot: typeof snapshot }
}

it('checks names and rows once the snapshot is declared', () => {
  BouncerProvider({ snapshot });
  useCan('edit', { at: '2026-01-31T00:00:00Z' });
  useCan('open');
  Can({ activity: 'edit', row: { at: new Date() }, fallback: null });
  Can({ activity: 'open' });
  BouncerProvider({ snapshot: undefined });
  useCan('edit', undefined);
  Can({ activity: 'edit', row: undefined, loading: null });
  usePermissions().canSome('edit');
  // @ts-expect-error no such activity
  usePermissions().canSome('eidt');
  // @ts-expect-error no snapshot
  BouncerProvider({});
  // @ts-expect-error no such activity
  useCan('eidt', { at: '' });
  // @ts-expect-error no row
  useCan('edit');
  // @ts-expect-error no row
  Can({ activity: 'edit' });
  // @ts-expect-error another kind of row
  Can({ activity: 'edit', row: { id: 1 } });
});
