import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { text as readText } from 'node:stream/consumers';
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
  ['write', (response) => response.write('secret', () => response.end())],
  ['writeHead', (response) => Object.assign(response, { statusCode: 404 }).writeHead(200).end('secret')],
  ['a status text', (response) => Object.assign(response, { statusMessage: 'secret' }).end('secret')],
])('a response that is sent with %s', (_, handle) => {
  it('is replaced whole, once', async () => {
    expect(await request(handle)).toEqual({
      status: '500 Internal Server Error',
      headers: {
        'cache-control': 'no-store',
        'content-length': '21',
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

it('stops a stream that is piped to it, and sends no hints and no trailers', async () => {
  let chunks = 0;
  const endless = new Readable({ read: () => endless.push(chunks++ < 1e5 ? 'secret' : null) });
  const text = await new Promise((resolve) => {
    const server = createServer((_, response) => {
      watchResponse(response, onSuccess, () => {});
      response.writeEarlyHints({ link: '</secret>; rel=preload' });
      response.setHeader('trailer', 'x-total').addTrailers({ 'x-total': 'secret' });
      endless.pipe(response);
    }).listen(0, '127.0.0.1', () =>
      resolve(readText(connect(server.address().port, '127.0.0.1').end('GET / HTTP/1.1\r\nHost: a\r\n\r\n'))),
    );
    onTestFinished(() => server.close());
  });
  expect([text.slice(0, 12), text.includes('secret'), chunks < 1e5]).toEqual(['HTTP/1.1 500', false, true]);
});

describe('a reply that wraps it', () => {
  async function sendAll(status, ...payloads) {
    const send = vi.fn();
    const { status: line } = await request(
      (raw) => {
        const [getHeaders, removeHeader] = [() => raw.getHeaders(), (name) => raw.removeHeader(name)];
        const reply = { raw, statusCode: status, send, getHeaders, removeHeader };
        watchResponse(reply, onSuccess, () => {});
        for (const payload of payloads) reply.send(payload);
        raw.writeHead(404).end();
      },
      () => undefined,
    );
    return [line.slice(0, 3), send.mock.calls.flat()];
  }

  it('passes on what is no success', async () => {
    expect(await sendAll(404, 'Gone')).toEqual(['404', ['Gone']]);
    expect(await sendAll(200, error)).toEqual(['404', [error]]);
  });

  it('drops a success and all that follows, and closes their streams', async () => {
    const cancel = vi.fn();
    const stream = Readable.from(['secret']);
    expect(await sendAll(200, 'secret', error, stream)).toEqual(['500', []]);
    expect(await sendAll(404, new Response(new ReadableStream({ cancel })), 'secret')).toEqual(['500', []]);
    expect([stream.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });
});
