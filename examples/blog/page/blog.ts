import { createContext, type ReactNode, useContext } from 'react';
import type { Category } from '../src/schema';
import type { Call, View } from './api';

/** What the components share. */
export interface Blog extends View {
  /** Sends a request, and then loads the page's data again, snapshot included. It rejects on a refusal. */
  change(call: Call, doneMessage: string): Promise<void>;
  /** Dialogs are kept at the top, so that one stays open when its button goes. */
  showDialog(dialog: ReactNode): void;
  /** For an error whose form may no longer be on the page. */
  showError(error: Error): void;
}

export const BlogContext = createContext<Blog | undefined>(undefined);

export function useBlog(): Blog {
  const blog = useContext(BlogContext);
  if (!blog) throw new Error('The blog has not loaded');
  return blog;
}

export function nameOf(list: { id: number; name: string }[], id: number): string {
  return list.find((item) => item.id === id)?.name ?? 'unknown';
}

export function describeCategory({ users }: View, { ownerId, type }: Category): string {
  return `${nameOf(users, ownerId)}'s ${type}`;
}
