// Shortcuts for a piece that is one whole JSON object, as most bodies are. The scanner takes all other cases.
import { isObject, type JsonObject, parseJson } from '../json.ts';

/** Up to this length, parsing everything is quicker than finding what to leave out. */
const SHORT = 16_384;
const ARRAY_MEMBER = /"(\w+)":\[/g;
/** What can follow a top-level member: the next key, or the end of a document, which need not be the last. */
const AFTER_MEMBER = /\s*(?:,\s*"|\}[^\S\n]*(?:[\n{[]|$))/y;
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

/**
 * Parses what stands before and after one long array, without looking inside it. If the text before it and the text
 * after its first possible end each complete an object, then both are at the top level, and the end is the real one.
 */
function parseAround(text: string, omit: ReadonlySet<string>): JsonObject | undefined {
  const member = firstOmittedArray(text.slice(0, SHORT / 16), omit);
  const start = member && member.index + member[0].length - 1;
  const end = start && firstPossibleEnd(text, start);
  if (!end || text.length - end > SHORT) return undefined;
  const before = parsed(`${text.slice(0, start)}null}`);
  const after = before && parsed(`{"${member[1]}":null${text.slice(end)}`);
  return after && Object.assign(before, after);
}

export function parseWholeObject(text: string, omit: ReadonlySet<string> | undefined): JsonObject | undefined {
  if (!text.startsWith('{') || !(text.endsWith('}') || text.endsWith('}\n'))) return undefined;
  if (text.length <= SHORT) return parsed(text);
  return omit && parseAround(text, omit);
}
