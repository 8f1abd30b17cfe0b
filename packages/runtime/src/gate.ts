import { type BudgetExceededError, type BudgetExcess, createBudgetError } from '@tokenwire/accounting';
import { asName, asObject, parseJson, type Route } from '@tokenwire/core';
import type { SteeredCall, Steering } from '@tokenwire/interceptors';
import { isSteering, steer } from '@tokenwire/steering';
import type { Accounts } from './accounts.ts';
import type { Caller } from './call-watcher.ts';
import type { Log } from './log.ts';
import type { Settings } from './settings.ts';

export interface GateHost {
  readonly log: Log;
  readonly accounts: Accounts;
  settings(): Settings;
  route(method: string, url: string): Route | undefined;
  refused(excess: BudgetExcess, route: Route, model: string | undefined): void;
  attempt<T>(step: () => T): T | undefined;
}

/** The one place where tokenwire stops or changes a request. With the default settings it does neither. */
export class Gate implements Steering<Caller> {
  readonly #host: GateHost;

  constructor(host: GateHost) {
    this.#host = host;
  }

  refusal(method: string, url: string, caller: Caller, body?: string): BudgetExceededError | undefined {
    const excess = this.#host.accounts.excess(caller.scope.accounts, 'enforced');
    const route = excess && this.#host.route(method, url);
    if (!route || route.isPoll) return undefined;
    const model = route.model ?? asName(asObject(parseJson(body ?? '')).model);
    // On an unknown host, a request that names no model may be for another API.
    if (!route.isKnownHost && model === undefined) return undefined;
    this.#host.refused(excess, route, model);
    return createBudgetError(excess);
  }

  isActive(caller: Caller): boolean {
    return (
      isSteering(this.#host.settings()) || this.#host.accounts.excess(caller.scope.accounts, 'enforced') !== undefined
    );
  }

  async steer(call: SteeredCall<Caller>, caller: Caller): Promise<Response> {
    const { accounts, attempt, log } = this.#host;
    const text = call.text instanceof Promise ? await call.text : call.text;
    const refusal = attempt(() => this.refusal(call.method, call.url, caller, text));
    if (refusal) throw refusal;
    const route = this.#host.route(call.method, call.url);
    if (!route) return call.send(caller);
    return steer(call, route, text, {
      options: this.#host.settings(),
      marked: (marks) => ({ ...caller, marks }),
      isOverBudget: () => accounts.excess(caller.scope.accounts, 'all') !== undefined,
      warn: (message) => log.warn(message),
      attempt,
    });
  }
}
