import { createBouncer, type Decision } from '@bouncer/core';
import { trace } from '@opentelemetry/api';

type User = { id: number; isAdmin: boolean };

export function createPolicy(writeLine: (line: string) => unknown) {
  function onDecision({ activity, outcome, error }: Decision, params: { user?: unknown }): unknown {
    const span = trace.getActiveSpan();
    span?.addEvent('authorization', { activity, outcome });
    if (error) span?.recordException(error);
    // The id alone: params hold whole records. The promise is returned so that a failed write is logged.
    return writeLine(JSON.stringify({ activity, outcome, userId: (params.user as User | undefined)?.id }));
  }

  return createBouncer({
    assertions: { isAdmin: async (user: User) => user.isAdmin },
    activities: { purge: ({ user }: { user: User }) => ['isAdmin', user] },
    onDecision,
  });
}
