import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { watchResponse } from './watch-response';

const error = new Error('Not taken');
const onSuccess = (status) => (status < 300 ? error : undefined);

async function request(handle, findError = onSuccess) {
  const report = vi.fn();
  const server = createServer((_, response) => {
    response.setHeader('set-cookie', ['earlier']).setHeader('etag', 'old');
    watchResponse(response, findError, report);
    handle(response.appendHeader('set-cookie', 'secret').setHeader('x-total', 31));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}`);
  const {
    date,
    connection,
    'keep-alive': _,
    'transfer-encoding': __,
    ...headers
  } = Object.fromEntries(response.headers);
  return {
    status: `${response.status} ${response.statusText}`,
    headers,
    body: await response.text(),
    reported: report.mock.calls,
  };
}

describe.each([
  ['end', (response) => response.end('secret')],
  ['write', (response) => response.write('secret') && response.write('', () => response.end())],
  ['writeHead', (response) => Object.assign(response, { statusCode: 404 }).writeHead(200).end('secret')],
  ['a status text', (response) => Object.assign(response, { statusMessage: 'secret' }).end('secret')],
])('a response that is sent with %s', (_, handle) => {
  it('is replaced whole, once', async () => {
    expect(await request(handle)).toEqual({
      status: '500 Internal Server Error',
      headers: {
        'cache-control': 'no-store',
        'content-type': 'text/plain; charset=utf-8',
        'set-cookie': 'earlier',
      },
      body: 'Internal Server Error',
      reported: [[error]],
    });
  });

  it('is left as it is where there is no error', async () => {
    expect(await request(handle, () => undefined)).toMatchObject({
      headers: { 'x-total': '31' },
      body: 'secret',
      reported: [],
    });
  });
});

it('still calls back from a write that it drops', async () => {
  const written = vi.fn();
  await request((response) => response.write('secret', written));
  expect(written).toHaveBeenCalledOnce();
});

it.each([
  [200, 'secret', error],
  [404, new Response('secret'), error],
  [404, 'Gone', 'Gone'],
  [200, new TypeError('Own'), new TypeError('Own')],
])('gives the send of a reply whose status is %i, for %o, %o', (statusCode, payload, sent) => {
  const send = vi.fn();
  const headers = {};
  const getHeaders = () => ({ ...headers });
  const reply = {
    statusCode,
    send,
    getHeaders,
    removeHeader: (name) => delete headers[name],
    raw: { getHeaders },
  };
  watchResponse(reply, onSuccess, () => {});
  headers['x-total'] = 31;
  reply.send(payload);
  expect([send.mock.calls, reply.statusCode, headers]).toEqual(
    sent === error ? [[[error]], 500, {}] : [[[sent]], statusCode, { 'x-total': 31 }],
  );
});
