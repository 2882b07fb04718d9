// A stand-in for real authentication: each demo account's token is its name. Do not ship this.
import { eq } from 'drizzle-orm';
import type { RequestHandler } from 'express';
import { HttpError } from './http-error';
import { type Database, members, type User, users } from './schema';

declare global {
  namespace Express {
    interface Request {
      user?: User;
    }
  }
}

export async function findUser(db: Database, token: string): Promise<User | undefined> {
  const [account] = await db.select().from(users).where(eq(users.token, token));
  if (!account) return undefined;
  const memberships = await db.select().from(members).where(eq(members.userId, account.id));
  const { id, name, group, isBanned } = account;
  return { id, name, group, isBanned, teamIds: memberships.map(({ teamId }) => teamId) };
}

/** Sets `req.user`. With no Authorization header, the request is a guest's. */
export function signIn(db: Database): RequestHandler {
  return async (req, res, next) => {
    const header = req.get('Authorization');
    if (header === undefined) return next();
    req.user = await findUser(db, /^Bearer +(\S+)$/i.exec(header)?.[1] ?? '');
    if (req.user) return next();
    res.set('WWW-Authenticate', 'Bearer error="invalid_token"');
    throw new HttpError(401, 'Unknown token; try "Authorization: Bearer writer"');
  };
}
