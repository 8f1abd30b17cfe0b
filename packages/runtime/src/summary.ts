import {
  addCall,
  type CallRecord,
  costFootnotes,
  emptyTotals,
  formatTable,
  formatTotals,
  sumTotals,
  TOTALS_COLUMNS,
  type Totals,
} from '@tokenwire/core';

const MAX_ROWS = 30;

/** The table that is printed at exit. */
export class Summary {
  readonly #byModel = new Map<string, Totals>();

  get isEmpty(): boolean {
    return this.#byModel.size === 0;
  }

  add(record: CallRecord): void {
    const model = record.request.model ?? record.model ?? 'unknown';
    const row = this.#byModel.has(model) || this.#byModel.size < MAX_ROWS ? model : 'other models';
    const totals = this.#byModel.get(row) ?? emptyTotals();
    this.#byModel.set(row, totals);
    addCall(totals, record);
  }

  toString(): string {
    const rows = [...this.#byModel].map(([model, totals]) => [model, ...formatTotals(totals)]);
    const total = sumTotals(this.#byModel.values());
    if (rows.length > 1) rows.push(['total', ...formatTotals(total)]);
    return [
      'LLM calls of this process:',
      formatTable([['model', ...TOTALS_COLUMNS], ...rows]),
      ...costFootnotes(total),
    ].join('\n');
  }
}
