import { createBouncer, deny } from '@bouncer/core';
import { createGuard } from '@bouncer/express';
import express, { type Express } from 'express';

type User = { posts: number };
type Translate = (details: Readonly<Record<string, unknown>>) => string;

const bouncer = createBouncer({
  assertions: {
    isUnderLimit: (user: User) =>
      user.posts < 3 || deny('At most 3 posts', { code: 'post_limit', details: { max: 3 } }),
  },
  activities: { create: ({ user }: { user: User }) => ['isUnderLimit', user] },
});

const german = new Map<string | undefined, Translate>([
  ['post_limit', ({ max }) => `Höchstens ${max} Beiträge`],
]);

export function createApp(user: User): Express {
  const { activity } = createGuard(bouncer, {
    user: () => user,
    onNotAuthorized({ code, details = {}, message }, req, res) {
      const translate = req.acceptsLanguages('en', 'de') === 'de' ? german.get(code) : undefined;
      res.vary('Accept-Language').json({ code, message: translate?.(details) ?? message });
    },
  });
  return express().post('/posts', activity('create'), (_req, res) => res.sendStatus(201));
}
