import {
  addCall,
  type CallRecord,
  costFootnotes,
  emptyTotals,
  formatTable,
  formatTotals,
  TOTALS_COLUMNS,
  type Totals,
} from '@tokenwire/core';

const MAX_ROWS = 30;

/** The table that is printed at exit. */
export class Summary {
  readonly #byModel = new Map<string, Totals>();
  readonly #total = emptyTotals();

  add(record: CallRecord): void {
    const model = record.request.model ?? record.model ?? 'unknown';
    const row = this.#byModel.has(model) || this.#byModel.size < MAX_ROWS ? model : 'other models';
    const totals = this.#byModel.get(row) ?? emptyTotals();
    this.#byModel.set(row, totals);
    addCall(totals, record);
    addCall(this.#total, record);
  }

  toString(): string {
    const rows = [...this.#byModel].map(([model, totals]) => [model, ...formatTotals(totals)]);
    if (rows.length > 1) rows.push(['total', ...formatTotals(this.#total)]);
    return [
      'LLM calls of this process:',
      formatTable([['model', ...TOTALS_COLUMNS], ...rows]),
      ...costFootnotes(this.#total),
    ].join('\n');
  }
}
