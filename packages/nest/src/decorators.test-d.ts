import { createBouncer } from '@bouncer/core';
import { it } from 'vitest';
import { Activity, ActivityParams, BouncerModule } from './index';

const bouncer = createBouncer({
  assertions: {},
  activities: {
    view: (_: { user: { id: number }; post: { title: string } }) => true,
    byId: (_: { user: { id: number }; id: string }) => true,
  },
});
declare function loadPost(id: string): Promise<{ title: string }>;

declare module './decorators' {
  interface Register { bouncer: typeof bouncer }
}

it('checks names and params once the bouncer is declared', () => {
  BouncerModule.forRoot({ bouncer, user: (request) => request.account });
  Activity('byId');
  Activity('view', async (request) => ({ post: await loadPost(request.params.id) }));
  // @ts-expect-error no such activity
  Activity('veiw');
  // @ts-expect-error no post
  Activity('view', () => ({}));
  // @ts-expect-error no such activity
  ActivityParams('veiw');
});
