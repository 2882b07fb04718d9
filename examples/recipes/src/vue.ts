import { type Permissions, readSnapshot, type Snapshot } from '@bouncer/core/client';
import { computed, type Ref } from 'vue';

/** A template that calls `can` renders again when the snapshot is replaced. */
export function usePermissions<S extends Snapshot<unknown>>(snapshot: Ref<S>): Permissions<S> {
  const permissions = computed(() => readSnapshot(snapshot.value));
  return { can: (...question) => permissions.value.can(...question) };
}
