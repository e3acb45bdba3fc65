// Runs the recipe in the manual against a real server. Times are checked only as lower bounds.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { transformSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { script } from '../support/observe.js';

const page = new URL('../../../../docs/concurrency/recipes.md', import.meta.url);
const [, recipe] = /```ts\n([^]*?)```/.exec(readFileSync(page, 'utf8'))!;

test('the recipe keeps the rate, obeys Retry-After, outlasts hangs, and reports failures', async () => {
  const [requests, notBefore, tooEarly] = [{}, {}, []];
  const server = createServer(({ url }, response) => {
    const name = url.slice(1);
    requests[name] = (requests[name] ?? 0) + 1;
    // A timer can fire a millisecond early, and each clock rounds.
    if (Date.now() + 5 < notBefore[name]) tooEarly.push(name);
    const refuse = (header, untilMs) => {
      notBefore[name] = untilMs;
      response.writeHead(429, { 'retry-after': header }).end();
    };
    if (name === 'missing') return response.writeHead(404).end();
    if (name === 'broken') return response.writeHead(503).end();
    if (name === 'next-week') return refuse('604800', Infinity);
    if (requests[name] > 1) return response.end(name);
    const date = new Date(Date.now() + 2000).toUTCString();
    if (name === 'seconds') refuse('1', Date.now() + 1000);
    else if (name === 'date') refuse(date, Date.parse(date));
    else if (name === 'reset') response.destroy();
    else if (name === 'half-a-body') response.write('half');
    else if (name !== 'silent') response.end(name);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');

  const recovering = ['silent', 'half-a-body', 'seconds', 'date', 'reset'];
  const plain = Array.from({ length: 12 }, (_, i) => `page-${i}`);
  const names = ['broken', ...recovering, 'missing', 'next-week', ...plain];
  const base = `http://127.0.0.1:${server.address().port}/`;
  const { stdout, stderr } = await script(
    `${transformSync(recipe, { loader: 'ts', tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } } }).code}
    // The first call loads Node's HTTP client, which must not count against an attempt's time limit.
    await (await fetch('${base}warm-up')).text();
    const [starts, realFetch] = [[], fetch];
    globalThis.fetch = (...args) => starts.push(performance.now()) && realFetch(...args);
    const limiter = new RateLimiter({ count: 5, perMs: 200 });
    const urls = ${JSON.stringify(names.map((name) => base + name))};
    const { pages, failures } = await fetchAll(urls, limiter, { attemptTimeoutMs: 2000 });
    console.log(JSON.stringify({ bodies: [...pages.values()], failures, starts }));`,
  ).ended;

  expect(stderr).toBe('');
  const { bodies, failures, starts } = JSON.parse(stdout);
  expect(bodies).toEqual([...recovering, ...plain]);
  expect(failures).toEqual([
    `${base}broken: HTTP 503`,
    `${base}missing: HTTP 404`,
    expect.stringMatching(/next-week: A delay of 604800000 ms .* HTTP 429$/),
  ]);
  expect(requests).toMatchObject({ broken: 5, missing: 1, 'next-week': 1, seconds: 2, date: 2 });
  expect(tooEarly).toEqual([]);
  expect(starts.slice(5).filter((at, i) => at - starts[i] < 200)).toEqual([]);
});
