export interface ExitHandlers {
  /** The app has nothing left to do. Work started here runs before the process ends, and then this is called again. */
  idle(): void;
  /** The process is ending, and only synchronous work will run. */
  exit(): void;
}

/** Returns the undo. */
export function hookExit({ idle, exit }: ExitHandlers): () => void {
  process.on('beforeExit', idle).on('exit', exit);
  return () => {
    process.off('beforeExit', idle).off('exit', exit);
  };
}
