import { type Budget, type BudgetExcess, BudgetMeter, describeExcess, type Ledger } from '@tokenwire/accounting';
import type { CallRecord } from '@tokenwire/core';
import { callSafely, describeError } from './listeners.ts';
import type { Log } from './log.ts';

/** The inside of a tracker. */
export interface Account {
  readonly ledger: Ledger;
  readonly meters: readonly BudgetMeter[];
}

export interface Crossing {
  readonly excess: BudgetExcess;
  /** Tells the app, once the call has been published. */
  announce(): void;
}

const NONE: readonly never[] = [];

/** The trackers and budgets that a call is charged to: those of its scope, and those of the process. */
export class Accounts {
  readonly processWide = new Set<Account>();
  readonly #log: Log;
  readonly #configuredBudgets: () => readonly Budget[] | undefined;
  #configured: { budgets: readonly Budget[] | undefined; meters: readonly BudgetMeter[] } = {
    budgets: undefined,
    meters: NONE,
  };

  constructor(log: Log, configuredBudgets: () => readonly Budget[] | undefined) {
    this.#log = log;
    this.#configuredBudgets = configuredBudgets;
  }

  /** The first budget that is used up, among the enforced ones or among all. */
  excess(scoped: readonly Account[] | undefined, among: 'enforced' | 'all'): BudgetExcess | undefined {
    for (const meter of this.#meters(this.#accounts(scoped))) {
      const excess = among === 'all' || meter.budget.enforce ? meter.excess(Date.now()) : undefined;
      if (excess) return excess;
    }
    return undefined;
  }

  charge(scoped: readonly Account[] | undefined, record: () => CallRecord): Crossing[] {
    const accounts = this.#accounts(scoped);
    for (const { ledger } of accounts) ledger.add(record());
    const crossings: Crossing[] = [];
    for (const meter of this.#meters(accounts)) {
      const excess = meter.add(record(), Date.now());
      if (excess) crossings.push({ excess, announce: () => this.#announce(meter.budget, excess) });
    }
    return crossings;
  }

  #announce({ name, onExceeded }: Budget, excess: BudgetExcess): void {
    if (!onExceeded) this.#log.warn(describeExcess(excess), `budget ${name}`);
    else
      callSafely(
        () => onExceeded(excess),
        (error) =>
          this.#log.warn(`onExceeded of the budget "${name}" threw: ${describeError(error)}`, `onExceeded ${name}`),
      );
  }

  #accounts(scoped: readonly Account[] = NONE): readonly Account[] {
    return this.processWide.size === 0 ? scoped : [...new Set([...scoped, ...this.processWide])];
  }

  #meters(accounts: readonly Account[]): readonly BudgetMeter[] {
    const budgets = this.#configuredBudgets();
    if (budgets !== this.#configured.budgets) {
      // A budget that keeps its name keeps what it has spent.
      const kept = (budget: Budget): BudgetMeter | undefined =>
        this.#configured.meters.find((meter) => meter.budget.name === budget.name);
      this.#configured = {
        budgets,
        meters: (budgets ?? NONE).map((budget) => Object.assign(kept(budget) ?? new BudgetMeter(budget), { budget })),
      };
    }
    return accounts.length === 0
      ? this.#configured.meters
      : [...accounts.flatMap((account) => account.meters), ...this.#configured.meters];
  }
}
