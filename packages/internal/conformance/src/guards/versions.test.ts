import nest from '@nestjs/core/package.json';
import express from 'express/package.json';
import fastify from 'fastify/package.json';
import { Hono } from 'hono';
import koa from 'koa/package.json';
import { expect, it } from 'vitest';

it('runs on the versions that the manual names', async () => {
  // Hono does not export its package.json. Version 5 dropped this getter.
  const hono = await (
    await new Hono().get('/', (c) => c.text('routePath' in c.req ? '4' : '5')).request('/')
  ).text();
  const versions = [express, koa, nest].map(({ version }) => version.split('.')[0]);
  expect([...versions, hono, fastify.version.split('.', 2).join('.')]).toEqual(
    process.env.MAJORS === 'previous' ? ['4', '2', '11', '4', '5.6'] : ['5', '3', '12', '5', '5.12'],
  );
});
