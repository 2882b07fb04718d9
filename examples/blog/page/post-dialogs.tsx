import type { ReactElement } from 'react';
import type { Category, Post } from '../src/schema';
import { calls } from './api';
import { describeCategory, useBlog } from './blog';
import { Dialog } from './dialog';

export function NewPostDialog({ categories }: { categories: Category[] }): ReactElement {
  const blog = useBlog();
  const submit = (fields: FormData) =>
    blog.change(
      calls.createPost({ ...readPost(fields), categoryId: Number(fields.get('categoryId')) }),
      'Post added',
    );
  return (
    <Dialog title="New post" action={{ label: 'Save', className: 'primary', submit }}>
      <PostFields />
      <label>
        Category
        <select name="categoryId">
          {categories.map((category) => (
            <option key={category.id} value={category.id}>
              {describeCategory(blog, category)}
            </option>
          ))}
        </select>
      </label>
    </Dialog>
  );
}

export function EditPostDialog({ post }: { post: Post }): ReactElement {
  const { change } = useBlog();
  const submit = (fields: FormData) => change(calls.updatePost(post.id, readPost(fields)), 'Post saved');
  return (
    <Dialog title="Edit post" action={{ label: 'Save', className: 'primary', submit }}>
      <PostFields post={post} />
    </Dialog>
  );
}

export function ShareDialog({ post }: { post: Post }): ReactElement {
  const { teams, posts, change } = useBlog();
  const isShared = (teamId: number) =>
    (posts.find(({ id }) => id === post.id) ?? post).shares.some((share) => share.teamId === teamId);
  async function submit(fields: FormData): Promise<void> {
    for (const { id } of teams) {
      const isWanted = fields.has(`${id}`);
      if (isWanted !== isShared(id)) await change(calls.sharePost(post.id, id, isWanted), 'Sharing saved');
    }
  }
  return (
    <Dialog title="Share with teams" action={{ label: 'Save', className: 'primary', submit }}>
      <p className="hint">The members of a team can read the post and comment on it.</p>
      {teams.map(({ id, name }) => (
        <label className="check" key={id}>
          <input type="checkbox" name={`${id}`} defaultChecked={isShared(id)} />
          {name}
        </label>
      ))}
    </Dialog>
  );
}

function PostFields({ post }: { post?: Post }): ReactElement {
  return (
    <>
      <label>
        Title
        <input name="title" defaultValue={post?.title} required maxLength={200} autoComplete="off" />
      </label>
      <label>
        Text
        <textarea name="body" defaultValue={post?.body} rows={4} maxLength={20_000} />
      </label>
      <label className="check">
        <input type="checkbox" name="isPublic" defaultChecked={post?.isPublic} />
        Public
      </label>
    </>
  );
}

function readPost(fields: FormData): object {
  return { title: fields.get('title'), body: fields.get('body'), isPublic: fields.has('isPublic') };
}
