// These name other ORMs as optional peers. pnpm would link those of the tests to them, and install them for the examples too.
function unusedPeersOf({ name, peerDependenciesMeta = {} }) {
  if (name === 'drizzle-orm') return ['@prisma/client', 'prisma', 'knex', 'kysely'];
  if (name === 'typeorm') return ['mongodb'];
  const optional = Object.keys(peerDependenciesMeta).filter((peer) => peerDependenciesMeta[peer].optional);
  return /^@?better-auth/.test(name) ? optional.filter((peer) => peer !== 'kysely') : [];
}

function readPackage(manifest) {
  for (const name of unusedPeersOf(manifest)) {
    delete manifest.peerDependencies[name];
    delete manifest.peerDependenciesMeta[name];
  }
  return manifest;
}

module.exports = { hooks: { readPackage } };
