const SERVERS = {
  TEST_POSTGRES_URL:
    "a PostgreSQL server, which include Prisma's queries and the recipes for Knex, Sequelize and pg",
  TEST_MARIADB_URL: 'a MariaDB server',
};

/** Ends a run by saying which tests it has left out. */
export const leftOutReporter = {
  onTestRunEnd(modules) {
    const tests = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    if (process.argv.includes('--tags-filter=!soak'))
      console.log(
        `Left out: ${tests.filter(({ tags }) => tags.includes('soak')).length} soak tests, such as that of a million items, and the previous majors. Run npm run test:soak, or .ci/run.`,
      );
    for (const [variable, server] of Object.entries(SERVERS))
      if (!process.env[variable])
        console.log(`Left out: the tests on ${server}. Set ${variable}, or use .ci/run.`);
    if (modules.some((module) => module.moduleId.includes('/spicedb/') && module.state() === 'skipped'))
      console.log('Left out: the tests on SpiceDB, whose embedded server cannot run on this machine.');
  },
};
