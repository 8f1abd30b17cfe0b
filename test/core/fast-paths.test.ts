// Each fast path gives what the plain one does. `npm run bench -- fast-paths` shows what it gains.
import { FORMATS, JsonScanner, parseWholeObject, Router, Utf8Decoder } from '@tokenwire/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, pieceSizes, readInPieces, runs } from '../support/generators.ts';
import { SAMPLES } from '../support/samples.ts';
import { CHAT, counts, sse } from '../support/wire.ts';

const timeout = 30 * 60_000;
const OMIT = new Set(['messages', 'tools']);
const awkwardText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    ' '.repeat(9),
    '],"model":"decoy"',
    ']}',
    '\\',
    '"',
    '],',
    '<think>',
    '</think>',
    '"},"finish_reason":null}]}',
  ),
);
const key = fc.constantFrom('messages', 'tools', 'model', 'n', 'other');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    awkwardText,
    fc.integer(),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));
const object = fc.dictionary(key, value, { noNullPrototype: true });
const withoutBulk = (parsed) => JSON.parse(JSON.stringify(parsed, (name, member) => (OMIT.has(name) ? null : member)));

test('passing over fields equals parsing and then dropping them', { timeout }, () => {
  const property = fc.property(object, fc.nat(2), pieceSizes, (body, indent, sizes) => {
    const values = [];
    const scanner = new JsonScanner((found) => values.push(found), OMIT);
    for (const piece of cut(JSON.stringify(body, null, indent), sizes)) scanner.push(piece);
    expect(values).toEqual([withoutBulk(body)]);
  });
  fc.assert(property, runs(1000));
});

test('parsing around a long array equals parsing it all', { timeout }, () => {
  let taken = 0;
  const property = fc.property(object, fc.array(value, { maxLength: 3 }), object, (before, items, after) => {
    const body = { ...before, messages: [...items, 'x'.repeat(20_000)], ...after };
    const fast = parseWholeObject(JSON.stringify(body), OMIT);
    if (fast) expect(withoutBulk(fast)).toEqual(withoutBulk(body));
    if (fast && !after.messages) taken++;
  });
  fc.assert(property, runs(1000));
  expect(taken).toBeGreaterThan(100);
});

test.each(['', ' ', '\n', '\r\n'])('two documents with %j between them are not parsed as one', (gap) => {
  const [first, second] = ['a', 'b'].map((model) => JSON.stringify({ model, messages: ['x'.repeat(20_000)] }));
  expect(parseWholeObject(`${first}\n`, OMIT)).toEqual({ model: 'a', messages: null });
  expect(parseWholeObject(first + gap + second, OMIT)).toBeUndefined();
});

test('skipping the parser for plain deltas equals parsing them', { timeout }, () => {
  const route = new Router().find('POST', CHAT);
  let taken = 0;
  const counting = (reply) => {
    const shortcut = route.format.createShortcut(reply);
    return (text, start) => {
      const end = shortcut(text, start);
      taken += text.slice(start, end).split('\n\n').length - 1;
      return end;
    };
  };
  const rarely = (usual, ...others) =>
    fc.oneof({ arbitrary: fc.constant(usual), weight: 8 }, fc.constantFrom(...others));
  const chunk = fc
    .tuple(
      rarely('gpt-4o', 'o3', null),
      rarely('content', 'reasoning', 'refusal'),
      awkwardText,
      rarely(null, 'length'),
      rarely(null, undefined, counts(3, 4)),
    )
    .map(([model, field, text, finish_reason, usage]) => ({
      id: 'a',
      model,
      choices: [{ index: 0, delta: { [field]: text }, finish_reason }],
      usage,
    }));
  const property = fc.property(
    fc.array(chunk, { minLength: 5 }),
    fc.array(fc.integer({ min: 1, max: 900 })),
    (chunks, sizes) => {
      const read = (createShortcut) =>
        readInPieces({ response: sse(...chunks) }, sizes, { ...route, format: { ...route.format, createShortcut } });
      expect(read(counting)).toEqual(read(undefined));
    },
  );
  fc.assert(property, runs(1000));
  expect(taken).toBeGreaterThan(1000);
});

test('decoding piece by piece equals decoding the whole', { timeout }, () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: 'binary' }).map((text) => Buffer.from(text)),
  );
  const property = fc.property(bytes, pieceSizes, (start, sizes) => {
    const whole = Buffer.concat([start, Buffer.from('.')]);
    const decoder = new Utf8Decoder();
    expect(
      cut(whole, sizes)
        .map((piece) => decoder.decode(piece))
        .join(''),
    ).toBe(new TextDecoder('utf-8', { ignoreBOM: true }).decode(whole));
  });
  fc.assert(property, runs(1000));
});

test("the router's caches and its one first test change no answer", { timeout }, () => {
  const urls = Object.values(SAMPLES).map(({ url }) => url);
  const request = fc.tuple(
    fc.constantFrom('POST', 'GET'),
    fc.constantFrom(...urls),
    fc.constantFrom('', '/', '/resp_1', '?a=1', 's'),
  );
  const router = new Router();
  const property = fc.property(request, ([method, url, suffix]) => {
    expect(router.find(method, url + suffix)).toEqual(new Router({ formats: FORMATS }).find(method, url + suffix));
  });
  fc.assert(property, runs(1000));
});
