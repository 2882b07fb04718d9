// What a server component imports. The rest stays in the client module, which the build does not bundle in here.
export { BouncerProvider, useCan, usePermissions } from './index.js';

/** A server component's children and props are sent to the browser, so `Can` would hide nothing. */
export function Can(): never {
  throw new Error(
    "<Can> in a server component would send its children and its row to every user. Move it into a 'use client' file, or decide here with readSnapshot(snapshot).can()",
  );
}
