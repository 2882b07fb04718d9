import { anyRow, createBouncer, createSnapshot, where } from '@bouncer/core';
import { BouncerProvider } from '@bouncer/react';
import { EditButton } from './edit-button';

const bouncer = createBouncer({
  assertions: { isOwn: where((user) => ({ ownerId: user.id })) },
  activities: { edit: ({ user, post }) => ['isOwn', post, user] },
});

export default async function Page() {
  return (
    <BouncerProvider snapshot={await createSnapshot(bouncer, { id: 1 }, { edit: { post: anyRow } })}>
      <main>
        <EditButton post={{ ownerId: 1 }} />
        <EditButton post={{ ownerId: 2 }} />
      </main>
    </BouncerProvider>
  );
}
