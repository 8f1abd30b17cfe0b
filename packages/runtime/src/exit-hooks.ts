export interface ExitHandlers {
  /** The app has nothing left to do. Work started here runs before the process ends, and then this is called again. */
  idle(): void;
  /** The process is ending, and only synchronous work will run. */
  exit(): void;
  /** A signal has come. With `isFatal`, it ends the process once this has settled. It must not reject. */
  signalled?(isFatal: boolean): Promise<void>;
}

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/**
 * Listening to a signal switches its default action off, so we act only as its last listener, and then raise it again.
 * Our listener goes first and takes itself off, because libraries such as signal-exit count the listeners to decide
 * the same thing.
 */
function hookSignal(signal: NodeJS.Signals, signalled: (isFatal: boolean) => Promise<void>): () => void {
  let isHooked = true;
  let hasJustRemovedOther = false;

  // A `once` listener of the app's that ran before ours is gone by the time that we count.
  function onRemoved(event: string | symbol, listener: unknown): void {
    if (event !== signal || listener === onSignal) return;
    hasJustRemovedOther = true;
    queueMicrotask(() => {
      hasJustRemovedOther = false;
    });
  }

  function onSignal(): void {
    process.off(signal, onSignal);
    const isFatal = process.listenerCount(signal) === 0 && !hasJustRemovedOther;
    void signalled(isFatal).then(() => {
      if (isFatal) process.kill(process.pid, signal);
      else if (isHooked) process.prependListener(signal, onSignal);
    });
  }

  process.on('removeListener', onRemoved).prependListener(signal, onSignal);
  return () => {
    isHooked = false;
    process.off('removeListener', onRemoved).off(signal, onSignal);
  };
}

/** Returns the undo. */
export function hookExit({ idle, exit, signalled }: ExitHandlers): () => void {
  process.on('beforeExit', idle).on('exit', exit);
  const unhookSignals = signalled ? SIGNALS.map((signal) => hookSignal(signal, signalled)) : [];
  return () => {
    process.off('beforeExit', idle).off('exit', exit);
    for (const unhook of unhookSignals) unhook();
  };
}
