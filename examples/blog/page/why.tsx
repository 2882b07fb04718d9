import type { Trace } from '@bouncer/core';
import { type ReactElement, useEffect, useState } from 'react';
import type { Why } from '../src/demo-routes';
import type { Question } from '../src/input';
import { type Call, send } from './api';
import { useBlog } from './blog';
import { Choices } from './choices';
import { Dialog } from './dialog';

interface Action {
  label: string;
  question: Question;
  /** The request that its button would send. */
  call: Call;
}

interface Props {
  subject: string;
  actions: Action[];
}

const SIGNS = { allowed: '✓', denied: '✗', unauthenticated: '✗', error: '⚠', skipped: '○' };

export function WhyButton({ subject, actions }: Props): ReactElement {
  const { showDialog } = useBlog();
  return (
    <button
      type="button"
      className="quiet"
      aria-label={`Why? The rules for ${subject}`}
      onClick={() => showDialog(<WhyDialog subject={subject} actions={actions} />)}
    >
      Why?
    </button>
  );
}

function WhyDialog({ subject, actions }: Props): ReactElement {
  const [chosen, choose] = useState(actions[0]);
  return (
    <Dialog title={`The rules for ${subject}`}>
      <Choices
        legend="Explain"
        options={actions.map((action) => [action.label, action])}
        chosen={chosen}
        onChange={choose}
      />
      <div className="explanation" aria-live="polite">
        {chosen && <Explanation key={chosen.label} {...chosen} />}
      </div>
      <p className="hint">
        <strong>For the demo only.</strong> A real app does not send its rules to the browser.
      </p>
    </Dialog>
  );
}

function Explanation({ question: { activity, id }, call }: Action): ReactElement {
  const { token, change } = useBlog();
  const [why, setWhy] = useState<Why>();
  const [error, setError] = useState<Error>();
  useEffect(() => {
    send<Why>(token, ['GET', `/demo/why?activity=${activity}&id=${id}`]).then(setWhy, setError);
  }, [token, activity, id]);

  return (
    <>
      {why && why.outcome !== 'allowed' && (
        <p className="hint">
          <button type="button" onClick={() => change(call, 'It is allowed now').catch(setError)}>
            Send it anyway
          </button>{' '}
          to see the route's own guard refuse it.
        </p>
      )}
      <p role="alert">{error?.message}</p>
      {why && (
        <div className="tree">
          <code>{activity}</code> <Outcome outcome={why.outcome} />
          {why.tree ? (
            <Tree nodes={[why.tree]} />
          ) : (
            <p className="hint">It needs a user, so its rule did not run.</p>
          )}
        </div>
      )}
    </>
  );
}

function Tree({ nodes }: { nodes: readonly Trace[] }): ReactElement {
  return (
    <ul>
      {nodes.map(({ kind, name, outcome, message, operands }, position) => (
        <li key={position}>
          <code>{/^(can|via)/.test(kind) ? `${kind} ${name}` : name}</code> <Outcome outcome={outcome} />
          {message && <q>{message}</q>}
          {operands.length > 0 && <Tree nodes={operands} />}
        </li>
      ))}
    </ul>
  );
}

function Outcome({ outcome }: { outcome: keyof typeof SIGNS }): ReactElement {
  return (
    <span className={`tag ${outcome}`}>
      <span aria-hidden="true">{SIGNS[outcome]}</span> {outcome}
    </span>
  );
}
