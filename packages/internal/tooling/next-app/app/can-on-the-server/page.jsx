import { BouncerProvider, Can } from '@bouncer/react';

export default function Page() {
  return (
    <BouncerProvider snapshot={{ version: 1, activities: { admin: false } }}>
      <Can activity="admin">This is for admins only</Can>
    </BouncerProvider>
  );
}
