import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Call } from './api';
import { useBlog } from './blog';
import { useSubmit } from './use-submit';

interface DialogProps {
  title: string;
  children: ReactNode;
  /** The button that submits. With none, there is only one that closes. */
  action?: { label: string; className: string; submit(fields: FormData): Promise<void> };
}

/** A modal form. It closes when its action succeeds, and otherwise shows why that failed. */
export function Dialog({ title, children, action }: DialogProps): ReactElement {
  const { showDialog, showError } = useBlog();
  const element = useRef<HTMLDialogElement>(null);
  const [opener] = useState(document.activeElement);
  const [error, setError] = useState<Error>();
  useEffect(() => element.current?.showModal(), []);

  const submit = useSubmit(
    async (form) => {
      setError(undefined);
      await action?.submit(new FormData(form));
      element.current?.close();
    },
    (failure) => (element.current ? setError : showError)(failure),
  );

  function onClose(): void {
    showDialog(undefined);
    // The browser gives the focus back to the button that opened the dialog, unless that has gone.
    requestAnimationFrame(() => opener?.isConnected || document.getElementById('posts-title')?.focus());
  }

  return (
    <dialog ref={element} onClose={onClose} aria-labelledby="dialog-title">
      <form onSubmit={submit}>
        <h2 id="dialog-title">{title}</h2>
        {children}
        <p role="alert">{error?.message}</p>
        <div className="actions footer">
          <button type="button" onClick={() => element.current?.close()}>
            {action ? 'Cancel' : 'Close'}
          </button>
          {action && (
            <button type="submit" className={action.className}>
              {action.label}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}

interface DeleteProps {
  title: string;
  children: string;
  call: Call;
  doneMessage: string;
}

export function DeleteDialog({ title, children, call, doneMessage }: DeleteProps): ReactElement {
  const { change } = useBlog();
  return (
    <Dialog
      title={title}
      action={{ label: 'Delete', className: 'danger', submit: () => change(call, doneMessage) }}
    >
      <p className="text">{children}</p>
    </Dialog>
  );
}
