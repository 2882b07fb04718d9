import type { Trace } from '../evaluator/trace';
import type { Decision } from '../model/decision';

/** How each outcome is drawn. The sign tells them apart without colour. */
export const LOOKS: Record<
  Trace['outcome'] | Decision['outcome'],
  { sign: string; fill: string; ink: string }
> = {
  allowed: { sign: '✓', fill: '#dcfce7', ink: '#14532d' },
  denied: { sign: '✗', fill: '#fee2e2', ink: '#7f1d1d' },
  unauthenticated: { sign: '✗', fill: '#fee2e2', ink: '#7f1d1d' },
  error: { sign: '⚠', fill: '#fef3c7', ink: '#78350f' },
  skipped: { sign: '○', fill: '#f3f4f6', ink: '#4b5563' },
};
