// Drizzle names other ORMs as optional peers. pnpm would link those of the tests to it, and install them for the blog too.
function readPackage(manifest) {
  for (const name of manifest.name === 'drizzle-orm' ? ['@prisma/client', 'prisma', 'knex', 'kysely'] : []) {
    delete manifest.peerDependencies[name];
    delete manifest.peerDependenciesMeta[name];
  }
  return manifest;
}

module.exports = { hooks: { readPackage } };
