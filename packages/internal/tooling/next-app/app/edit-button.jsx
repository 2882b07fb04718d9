'use client';

import { Can } from '@bouncer/react';

export const EditButton = ({ post }) => (
  <Can activity="edit" row={post} fallback="Read only">
    <button type="button">Edit</button>
  </Can>
);
