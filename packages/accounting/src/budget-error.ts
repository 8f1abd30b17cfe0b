import { type BudgetExcess, describeExcess } from './budget.ts';

export interface BudgetExceededError extends Error, BudgetExcess {
  readonly name: 'BudgetExceededError';
  readonly code: typeof CODE;
}

const CODE = 'TOKENWIRE_BUDGET_EXCEEDED';
/** Where SDKs keep the error that they wrap. */
const WRAPPERS = ['cause', 'lastError', 'errors', 'error'];
const MAX_VISITS = 50;

export const createBudgetError = (excess: BudgetExcess): BudgetExceededError =>
  Object.assign(new Error(`${describeExcess(excess)} tokenwire did not send this call.`), excess, {
    name: 'BudgetExceededError',
    code: CODE,
  } as const);

/** Finds the error of an enforced budget, however an SDK has wrapped it. */
export function findBudgetError(error: unknown): BudgetExceededError | undefined {
  const queue = [error];
  for (let i = 0; i < Math.min(queue.length, MAX_VISITS); i++) {
    const candidate = queue[i];
    if (typeof candidate !== 'object' || candidate === null) continue;
    if (Reflect.get(candidate, 'code') === CODE && 'budget' in candidate) return candidate as BudgetExceededError;
    queue.push(...WRAPPERS.flatMap((key) => Reflect.get(candidate, key) ?? []));
  }
  return undefined;
}
