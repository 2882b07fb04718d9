packages:
  - packages/*
  - packages/internal/*
  - examples/*

# The root's optional peers are for those who install it from git, not for the workspace.
autoInstallPeers: false

# Which version pnpm hoists depends on what was installed first. So it hoists only what has one version, and
# others use without declaring it.
hoistPattern:
  - rxjs
  - "@types/*"
packageExtensions:
  "@fastify/jwt":
    peerDependencies:
      fastify: "*"

# These ship their binaries in packages of their own, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@nestjs/core"
  - "@prisma/client"
  - "@prisma/engines"
  - esbuild
  - koffi
  - prisma
  - protobufjs
  - sharp
  - workerd

pnpmfile: packages/internal/tooling/pnpmfile.cjs

catalog:
  "@authzed/authzed-node": 1.6.1
  "@electric-sql/pglite": 0.6.3
  "@hono/node-server": ^2.1.0
  "@koa/router": 15.7.0
  "@nestjs/common": 12.6.3
  "@nestjs/core": 12.7.0
  "@nestjs/microservices": ^12.6.0
  "@nestjs/platform-express": ^12.6.0
  "@nestjs/platform-fastify": ^12.6.0
  "@nestjs/websockets": ^12.6.0
  "@prisma/adapter-libsql": 7.10.0
  "@prisma/adapter-pg": 7.10.1
  "@prisma/client": 7.10.1
  "@types/express": ^5.0.0
  "@types/koa": ^3.0.0
  "@types/pg": ^8.15.0
  "@types/react": ^19.2.0
  drizzle-orm: 0.45.4
  esbuild: ^0.28.2
  express: 5.3.0
  fastify: 5.12.8
  hono: 5.0.3
  knex: 3.3.0
  koa: 3.3.0
  kysely: 0.29.9
  miniflare: 4.20260426.0
  mysql2: ^3.27.0
  pg: 8.23.1
  prisma: 7.10.1
  react: 19.3.1
  react-dom: 19.3.1
  reflect-metadata: ^0.2.2
  rxjs: ^7.8.2
  sequelize: 6.37.8
  tsx: ^4.20.0
  typeorm: 1.1.4
