// The policy of every adapter's type tests.
import { createBouncer } from '@bouncer/core';

export const bouncer = createBouncer({
  assertions: {},
  activities: {
    view: (_: { user: { id: number }; post: { title: string } }) => true,
    byId: (_: { user: { id: number }; id: string }) => true,
  },
});

export declare function loadPost(id: string): Promise<{ title: string }>;
