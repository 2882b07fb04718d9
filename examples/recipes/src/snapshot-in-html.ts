import type { Snapshot } from '@bouncer/core';

/** In the browser: `readSnapshot(JSON.parse(document.getElementById('permissions').textContent))`. */
export function snapshotTag(snapshot: Snapshot<unknown>): string {
  const json = JSON.stringify(snapshot).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="permissions">${json}</script>`;
}
