import { anyRow } from '@bouncer/core';
import { Activity, ActivityParams, ActivityPlan, BouncerModule, ListActivity, type UserBouncer } from '@bouncer/nest';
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

it("checks a loader's result, and types the user's bouncer", () => {
  class PostLoader {
    constructor(readonly find: typeof loadPost) {}
    async load(request: { params: { id: string } }) { return { post: await this.find(request.params.id) }; }
  }
  class WrongLoader { load() { return { post: 1 }; } }
  Activity('view', PostLoader);
  // @ts-expect-error no post
  Activity('view', WrongLoader);
  // @ts-expect-error no load method
  Activity('view', class {});
  void ((mine: UserBouncer) => mine.check('byId', { id: '1' }));
  // @ts-expect-error no id
  void ((mine: UserBouncer) => mine.check('byId', {}));
});

it('checks a list guard', () => {
  ListActivity('view', () => ({ post: anyRow }));
  ListActivity('view', class { load() { return { post: anyRow }; } });
  // @ts-expect-error no post
  ListActivity('view', () => ({}));
  // @ts-expect-error no such activity
  ActivityPlan('veiw');
});
