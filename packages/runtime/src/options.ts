/** Options in code win over `TOKENWIRE_*` variables, which win over the defaults. */
export interface Options {
  /** `silent` turns off every message and the table at exit. `debug` adds the stack of each contained fault. */
  log?: 'silent' | 'info' | 'debug';
  /** When to print the table at exit. `auto` prints it when no collector has taken the data. */
  summary?: 'auto' | 'always' | 'never';
  /** The share of the output from which thinking counts as dominant, above 0 and up to 1. 0.5 by default. */
  thinkingShare?: number;
}
