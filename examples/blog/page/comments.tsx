import { Can } from '@bouncer/react';
import type { ReactElement } from 'react';
import type { Comment, Post } from '../src/schema';
import { calls } from './api';
import { nameOf, useBlog } from './blog';
import { DeleteDialog } from './dialog';
import { useSubmit } from './use-submit';
import { WhyButton } from './why';

export function Comments({ post }: { post: Post }): ReactElement {
  const { comments, change, showError } = useBlog();
  const submit = useSubmit(async (form) => {
    const readBody = () => new FormData(form).get('body');
    const body = readBody();
    await change(calls.createComment(post.id, body), 'Comment added');
    // The user may have typed on meanwhile.
    if (readBody() === body) form.reset();
  }, showError);
  return (
    <div className="comments">
      {comments
        .filter(({ postId }) => postId === post.id)
        .map((comment) => (
          // The rule of a comment reads its post, so the row must hold it.
          <CommentItem key={comment.id} comment={{ ...comment, post }} />
        ))}
      <Can activity="comment:create" row={post}>
        <form onSubmit={submit}>
          <input
            name="body"
            aria-label="Add a comment"
            placeholder="Add a comment"
            required
            maxLength={2000}
            autoComplete="off"
          />
          <button type="submit">Comment</button>
        </form>
      </Can>
    </div>
  );
}

function CommentItem({ comment }: { comment: Comment }): ReactElement {
  const { users, showDialog } = useBlog();
  const { id } = comment;
  const author = nameOf(users, comment.authorId);
  const confirm = (
    <DeleteDialog title="Delete this comment?" call={calls.deleteComment(id)} doneMessage="Comment deleted">
      {comment.body}
    </DeleteDialog>
  );
  return (
    <div className="comment">
      <p className="text">
        <strong>{author}</strong> {comment.body}
      </p>
      <Can activity="comment:delete" row={comment}>
        <button
          type="button"
          className="quiet danger"
          aria-label={`Delete ${author}'s comment`}
          onClick={() => showDialog(confirm)}
        >
          Delete
        </button>
      </Can>
      <WhyButton
        subject={`${author}'s comment`}
        actions={[
          { label: 'View', question: { activity: 'comment:view', id }, call: ['GET', `/comments/${id}`] },
          { label: 'Delete', question: { activity: 'comment:delete', id }, call: calls.deleteComment(id) },
        ]}
      />
    </div>
  );
}
