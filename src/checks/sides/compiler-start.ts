interface CompilerStart {
  /** Settles once the compilers are at work in processes of their own. */
  started: Promise<void>;
  announce: () => void;
}

/** Shared in a review. Work that keeps this process busy waits for it, so as not to hold the compilers back. */
export function compilerStart(): CompilerStart {
  let announce = (): void => undefined;
  const started = new Promise<void>((resolve) => (announce = resolve));
  return { started, announce };
}
