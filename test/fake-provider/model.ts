// A pretend reasoning model. It honours the cap and the thinking limits, and one word is one token.

export interface Ask {
  readonly model: string;
  readonly prompt: string;
  readonly cap: number | undefined;
  readonly thinkingBudget?: number;
  readonly thinkingLevel?: string;
  /** The tool to call, when the request offers one and has no result yet. */
  readonly tool?: string;
}

export interface Turn {
  readonly model: string;
  readonly inputTokens: number;
  readonly cachedTokens: number;
  readonly thinkingTokens: number;
  /** The answer, token by token. */
  readonly words: string[];
  readonly tool: string | undefined;
  readonly isCutOff: boolean;
}

const REASONING_MODEL = /^(gpt-5|o\d|gemini-(2\.5|3)|claude-\w+-5)/;
const LEVEL_SHARE: Record<string, number> = { none: 0, minimal: 0.05, low: 0.2, medium: 1 };
const MIN_CACHED_TOKENS = 1024;
const MAX_CACHED_PROMPTS = 100;
const WORDS = 'This is a fake answer from a fake provider.'.split(' ');

/** A prompt can say `think=N` and `answer=N`. "Step by step" makes a reasoning model think long. */
function demandOf({ model, prompt, thinkingBudget }: Ask): { thinking: number; answer: number } {
  const asked = (name: string): number | undefined => {
    const digits = new RegExp(`${name}=(\\d+)`).exec(prompt)?.[1];
    return digits === undefined ? undefined : Number(digits);
  };
  const isHard = /step by step/i.test(prompt);
  const thinks = REASONING_MODEL.test(model) || thinkingBudget !== undefined;
  return {
    thinking: asked('think') ?? (thinks ? (isHard ? 963 : 40) : 0),
    answer: asked('answer') ?? (isHard ? 180 : 18),
  };
}

export function createModel(): (ask: Ask) => Turn {
  const seenPrompts = new Set<string>();
  return (ask) => {
    const { model, prompt, cap = Number.POSITIVE_INFINITY, thinkingBudget = -1, thinkingLevel = 'medium', tool } = ask;
    const demand = demandOf(ask);
    const allowed =
      thinkingBudget >= 0 ? thinkingBudget : demand.thinking * (LEVEL_SHARE[thinkingLevel.toLowerCase()] ?? 1);
    const wanted = Math.min(demand.thinking, Math.round(allowed));
    const thinkingTokens = Math.min(wanted, cap);
    const length = Math.min(demand.answer, cap - thinkingTokens);

    const inputTokens = Math.ceil(prompt.length / 4);
    const cachedTokens = seenPrompts.has(model + prompt) ? inputTokens - (inputTokens % 128) : 0;
    if (inputTokens >= MIN_CACHED_TOKENS && seenPrompts.size < MAX_CACHED_PROMPTS) seenPrompts.add(model + prompt);

    const words = Array.from({ length }, (_, i) => `${i > 0 ? ' ' : ''}${WORDS[i % WORDS.length]}`);
    return { model, inputTokens, cachedTokens, thinkingTokens, words, tool, isCutOff: wanted + demand.answer > cap };
  };
}
