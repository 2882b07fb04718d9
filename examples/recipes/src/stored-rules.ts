import { createBouncer, type Where, where } from '@bouncer/core';

type User = { tenantId: number };
type Ticket = { tenantId: number; status: string; priority: number };

const onTicket = where<Ticket>();
const meets = onTicket((rule: Where<Ticket>) => rule);

/** The fields that a rule may test, each with a value of its type. */
const SAMPLE = { status: 'open', priority: 1 } as Ticket;

/** Call it before saving. No test short-circuits, so it throws on any wrong field, operator or value. */
export function checkRule(text: string): void {
  if (text.length > 4000) throw new Error('A rule has at most 4,000 characters');
  // A check would take these, and the database would not.
  if (/"path"\s*:|\\u/.test(text)) throw new Error('A rule has no paths and no \\u escapes');
  meets(SAMPLE, JSON.parse(text));
}

export function createPolicy(loadRule: (tenantId: number) => Promise<string | null>) {
  return createBouncer({
    assertions: {
      isInTenant: onTicket((user: User) => ({ tenantId: user.tenantId })),
      meetsStoredRule: onTicket(async (user: User): Promise<Where<Ticket>> => {
        const text = await loadRule(user.tenantId);
        return text === null ? { tenantId: user.tenantId } : JSON.parse(text);
      }),
    },
    activities: {
      // Under an AND, the stored rule can only narrow what the code allows.
      view: ({ user, ticket }: { user: User; ticket: Ticket }) => [
        'AND',
        ['isInTenant', ticket, user],
        ['meetsStoredRule', ticket, user],
      ],
    },
  });
}
