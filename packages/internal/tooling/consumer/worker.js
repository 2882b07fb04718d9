import { createBouncer } from '@bouncer/core';
import { createGuard } from '@bouncer/hono';
import { Hono } from 'hono';
import { policy } from './policy.js';

const { activity } = createGuard(createBouncer(policy), { user: (c) => c.req.header('x-user') });

export default new Hono().get('/', activity('enter'), (c) => c.text('in'));
