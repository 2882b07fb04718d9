import { type SyntheticEvent, useRef } from 'react';

/** A form's `onSubmit`. It ignores a second click while the first is under way, since a disabled button would lose the focus. */
export function useSubmit(
  submit: (form: HTMLFormElement) => Promise<void>,
  onError: (error: Error) => void,
): (event: SyntheticEvent<HTMLFormElement>) => void {
  const isBusy = useRef(false);
  return (event) => {
    event.preventDefault();
    if (isBusy.current) return;
    isBusy.current = true;
    submit(event.currentTarget)
      .catch(onError)
      .finally(() => {
        isBusy.current = false;
      });
  };
}
