import { usePermissions } from '@bouncer/react';
import type { ReactElement } from 'react';
import { calls } from './api';
import { describeCategory, useBlog } from './blog';
import { PostCard } from './post-card';
import { NewPostDialog } from './post-dialogs';
import { WhyButton } from './why';

export function PostList(): ReactElement {
  const blog = useBlog();
  const { can } = usePermissions();
  const openCategories = blog.categories.filter((category) => can('post:create', category));
  return (
    <section aria-labelledby="posts-title">
      <div className="toolbar">
        <h2 id="posts-title" tabIndex={-1}>
          {blog.posts.length === 1 ? '1 post' : `${blog.posts.length} posts`}
        </h2>
        {openCategories.length > 0 && (
          <button
            type="button"
            className="primary"
            onClick={() => blog.showDialog(<NewPostDialog categories={openCategories} />)}
          >
            New post
          </button>
        )}
        <WhyButton
          subject="writing a post"
          actions={blog.categories.map((category) => ({
            label: describeCategory(blog, category),
            question: { activity: 'post:create', id: category.id },
            call: calls.createPost({ title: 'Sent anyway', categoryId: category.id }),
          }))}
        />
      </div>
      {blog.posts.toReversed().map((post) => (
        <PostCard key={post.id} post={post} />
      ))}
    </section>
  );
}
