/** The relations of a post, for a translator that is told of them. */
export function relationsBetween(posts, shares, links) {
  const relations = { shares: { ...shares, on: { postId: 'id' } } };
  relations.parent = { ...posts, on: { id: 'parentId' }, relations };
  relations.children = { ...posts, on: { parentId: 'id' }, relations };
  relations.linked = { ...posts, on: { id: 'B' }, through: { ...links, on: { A: 'id' } }, relations };
  return relations;
}
