import { createBouncer, deny } from '@bouncer/core';

type User = { id: number; isPaying: boolean };
type Params = { user: User; post: { ownerId: number } };
type Button = { activity: string; isEnabled: boolean; hint?: string };

const bouncer = createBouncer({
  assertions: {
    isOwn: (post: Params['post'], user: User) => post.ownerId === user.id,
    isPaying: (user: User) => user.isPaying || deny('Upgrade to promote posts', { code: 'upgrade' }),
  },
  activities: {
    edit: ({ user, post }: Params) => ['isOwn', post, user],
    promote: ({ user, post }: Params) => ['AND', ['isOwn', post, user], ['isPaying', user]],
  },
});

/** A button is shown if it is allowed, greyed out with a hint if an upgrade would allow it, and else left out. */
export async function buttonsFor(params: Params): Promise<Button[]> {
  const decisions = await Promise.all([bouncer.check('edit', params), bouncer.check('promote', params)]);
  return decisions.flatMap((decision): Button[] => {
    const { activity } = decision;
    if (decision.outcome === 'error') throw decision.error;
    if (decision.outcome !== 'denied') return decision.allowed ? [{ activity, isEnabled: true }] : [];
    const upgrade = decision.reasons.find(({ code }) => code === 'upgrade');
    return upgrade ? [{ activity, isEnabled: false, hint: upgrade.message }] : [];
  });
}
