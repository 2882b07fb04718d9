import { BouncerProvider } from '@bouncer/react';
import { type ReactElement, type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { loadView, send, type View } from './api';
import { type Blog, BlogContext } from './blog';
import { Choices } from './choices';
import { PostList } from './post-list';
import { QueryPanel } from './query-panel';

export function App(): ReactElement {
  const [token, setToken] = useState(() => sessionStorage.getItem('token') ?? '');
  const [view, setView] = useState<View>();
  const [dialog, showDialog] = useState<ReactNode>();
  const [notice, setNotice] = useState<string | Error>('');
  const latest = useRef({ token, loads: 0 });

  // The rows and the snapshot are replaced together, and a slow answer never replaces a later one.
  const reload = useCallback(async (onError: (error: Error) => void = setNotice) => {
    const load = ++latest.current.loads;
    try {
      const loaded = await loadView(latest.current.token);
      if (load === latest.current.loads) setView(loaded);
    } catch (error) {
      if (load === latest.current.loads) onError(error as Error);
    }
  }, []);
  useEffect(() => void reload(), [reload]);

  useEffect(() => {
    const timer = setTimeout(setNotice, notice instanceof Error ? 10_000 : 4000, '');
    return () => clearTimeout(timer);
  }, [notice]);

  function switchUser(next: string): void {
    latest.current.token = next;
    sessionStorage.setItem('token', next);
    setToken(next);
    setNotice('');
    void reload();
  }

  const blog: Blog | undefined =
    view?.token === token
      ? {
          ...view,
          showDialog,
          showError: setNotice,
          async change(call, doneMessage) {
            setNotice('');
            try {
              await send(token, call);
            } catch (error) {
              // The snapshot may be stale. If it cannot be loaded either, one message is enough.
              await reload(() => {});
              throw error;
            }
            setNotice(doneMessage);
            await reload();
          },
        }
      : undefined;

  return (
    <>
      <header className="masthead">
        <div>
          <h1>The Bouncer blog</h1>
          <p>One policy guards the routes, filters the list and decides which buttons you see.</p>
        </div>
        <Choices
          legend="View as"
          options={[['guest', ''], ...(view?.users ?? []).map((user) => [user.name, user.token] as const)]}
          chosen={token}
          onChange={switchUser}
        />
      </header>
      <main aria-busy={!blog}>
        {blog ? (
          <BlogContext value={blog}>
            <BouncerProvider snapshot={blog.snapshot}>
              <PostList />
              <QueryPanel />
              {dialog}
            </BouncerProvider>
          </BlogContext>
        ) : (
          <p className="hint">Loading… If this stays, check that the blog is running, and reload.</p>
        )}
        <div className="notices">
          <p role="status">{typeof notice === 'string' && notice}</p>
          <p role="alert">{notice instanceof Error && notice.message}</p>
        </div>
      </main>
    </>
  );
}
