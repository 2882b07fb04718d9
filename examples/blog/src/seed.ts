import { categories, comments, type Database, members, posts, shares, teams, users } from './schema';

/** Adds the demo accounts and their posts to an empty database. Ids count from 1, in the order given. */
export async function seed(db: Database): Promise<void> {
  if ((await db.$count(users)) > 0) return;

  const account = (name: string, group: 'admin' | 'premium' | 'ordinary', isBanned = false) => ({
    name,
    token: name,
    group,
    isBanned,
  });
  await db
    .insert(users)
    .values([
      account('admin', 'admin'),
      account('premium', 'premium'),
      account('writer', 'ordinary'),
      account('reader', 'ordinary'),
      account('banned', 'ordinary', true),
    ]);
  await db.insert(categories).values([
    { ownerId: 2, type: 'articles' },
    { ownerId: 2, type: 'ads' },
    { ownerId: 3, type: 'articles' },
    { ownerId: 4, type: 'articles' },
    { ownerId: 5, type: 'articles' },
  ]);

  const post = (ownerId: number, categoryId: number, title: string, isPublic: boolean, body: string) => ({
    ownerId,
    categoryId,
    title,
    body,
    isPublic,
  });
  await db
    .insert(posts)
    .values([
      post(3, 3, 'Hello, world', true, 'This post is public, so even a guest can read it.'),
      post(3, 3, 'A private draft', false, 'Only the writer and the admin can see this, until it is shared.'),
      post(
        2,
        1,
        'For the editors and the reviewers',
        false,
        'The members of a team can read what is shared with it.',
      ),
      post(5, 5, 'Written before the ban', true, 'Its owner is banned, and can no longer change it.'),
      post(2, 1, 'Notes to self', false, 'Premium users may write as many posts as they like.'),
    ]);
  await db.insert(teams).values([{ name: 'editors' }, { name: 'reviewers' }]);
  await db.insert(members).values([
    { userId: 4, teamId: 1 },
    { userId: 4, teamId: 2 },
  ]);
  await db.insert(shares).values([
    { postId: 3, teamId: 1 },
    { postId: 3, teamId: 2 },
  ]);
  await db.insert(comments).values([
    { postId: 1, authorId: 4, body: 'Welcome!' },
    { postId: 2, authorId: 3, body: 'Needs an ending.' },
    { postId: 3, authorId: 4, body: 'Ready to publish.' },
    { postId: 4, authorId: 2, body: 'Well put.' },
  ]);
}
