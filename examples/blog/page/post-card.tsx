import { Can } from '@bouncer/react';
import type { ReactElement } from 'react';
import type { Post } from '../src/schema';
import { calls } from './api';
import { nameOf, useBlog } from './blog';
import { Comments } from './comments';
import { DeleteDialog } from './dialog';
import { EditPostDialog, ShareDialog } from './post-dialogs';
import { WhyButton } from './why';

export function PostCard({ post }: { post: Post }): ReactElement {
  const { users, teams, showDialog } = useBlog();
  const { id, title } = post;
  const confirm = (
    <DeleteDialog
      title="Delete this post and its comments?"
      call={calls.deletePost(id)}
      doneMessage="Post deleted"
    >
      {title}
    </DeleteDialog>
  );
  return (
    <article className="card" aria-labelledby={`post-${id}`}>
      <div className="toolbar">
        <h3 id={`post-${id}`}>{title}</h3>
        <WhyButton
          subject={`“${title}”`}
          actions={[
            { label: 'View', question: { activity: 'post:view', id }, call: ['GET', `/posts/${id}`] },
            {
              label: 'Edit',
              question: { activity: 'post:update', id },
              call: calls.updatePost(id, { title }),
            },
            {
              label: 'Share',
              question: { activity: 'post:share', id },
              call: calls.sharePost(id, teams[0]?.id ?? 1, true),
            },
            { label: 'Delete', question: { activity: 'post:delete', id }, call: calls.deletePost(id) },
            {
              label: 'Comment',
              question: { activity: 'comment:create', id },
              call: calls.createComment(id, 'Sent anyway'),
            },
          ]}
        />
      </div>
      <p className="byline">
        by {nameOf(users, post.ownerId)}
        <span className="tag">{post.isPublic ? 'Public' : 'Private'}</span>
        {post.shares.map(({ teamId }) => (
          <span className="tag" key={teamId}>
            Shared with {nameOf(teams, teamId)}
          </span>
        ))}
      </p>
      {post.body && <p className="text">{post.body}</p>}
      <div className="actions">
        <Can activity="post:update" row={post}>
          <button type="button" onClick={() => showDialog(<EditPostDialog post={post} />)}>
            Edit
          </button>
        </Can>
        <Can activity="post:share" row={post}>
          <button type="button" onClick={() => showDialog(<ShareDialog post={post} />)}>
            Share
          </button>
        </Can>
        <Can activity="post:delete" row={post}>
          <button type="button" className="danger" onClick={() => showDialog(confirm)}>
            Delete
          </button>
        </Can>
      </div>
      <Comments post={post} />
    </article>
  );
}
