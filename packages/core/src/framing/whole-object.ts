// Shortcuts for a piece that is one whole JSON object, as most bodies are. The scanner takes all other cases.
import { detached, isObject, type JsonObject, parseJson } from '../json.ts';

/** Up to this length, parsing everything is quicker than finding what to leave out. */
const SHORT = 16_384;
const ARRAY_MEMBER = /"(\w+)":\[/g;
/** What can follow a top-level member: the next key, or the end. */
const AFTER_MEMBER = /\s*(?:,\s*"|\}\s*$)/y;
const MAX_BRACKETS = 2000;

const parsed = (text: string): JsonObject | undefined => {
  const value = parseJson(text);
  return isObject(value) ? value : undefined;
};

function firstOmittedArray(text: string, omit: ReadonlySet<string>): RegExpExecArray | null {
  ARRAY_MEMBER.lastIndex = 0;
  let member = ARRAY_MEMBER.exec(text);
  while (member && !omit.has(member[1] ?? '')) member = ARRAY_MEMBER.exec(text);
  return member;
}

/** The first `]` after `from` that could close a top-level member. */
function firstPossibleEnd(text: string, from: number): number | undefined {
  let at = from;
  for (let seen = 0; seen < MAX_BRACKETS; seen++) {
    at = text.indexOf(']', at) + 1;
    AFTER_MEMBER.lastIndex = at;
    if (at === 0) return undefined;
    if (AFTER_MEMBER.test(text)) return at;
  }
  return undefined;
}

/** What stood around the last long array. An app sends the same settings again and again. */
let last = { before: '', after: '' };

/**
 * The text of a long object with `null` for its one long array, which is not looked into. If the text before the array
 * and the text after its first possible end each complete an object, then both are at the top level, and the end is
 * the real one. The result keeps nothing of the long text alive.
 */
export function withoutLongArray(text: string, omit: ReadonlySet<string>): string | undefined {
  const member = firstOmittedArray(text.slice(0, SHORT / 16), omit);
  const start = member && member.index + member[0].length - 1;
  const end = start && firstPossibleEnd(text, start);
  if (!end || text.length - end > SHORT) return undefined;
  const before = text.slice(0, start);
  const after = text.slice(end);
  if (before !== last.before || after !== last.after) {
    if (!parsed(`${before}null}`) || !parsed(`{"":null${after}`)) return undefined;
    last = { before: detached(before), after: detached(after) };
  }
  return `${last.before}null${last.after}`;
}

export function parseWholeObject(text: string, omit: ReadonlySet<string> | undefined): JsonObject | undefined {
  if (!text.startsWith('{') || !(text.endsWith('}') || text.endsWith('}\n'))) return undefined;
  const short = text.length <= SHORT ? text : omit && withoutLongArray(text, omit);
  return short === undefined ? undefined : parsed(short);
}
