import { Activity, ActivityParams, BouncerModule } from '@bouncer/nest';
import { it } from 'vitest';
import { bouncer, loadPost } from './policy';

declare module '@bouncer/nest' {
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
