import picomatch from "picomatch";

/** Matches paths against globs. A glob that names a folder matches everything inside it. */
export function pathMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => glob.replace(/^\.\//, "").replace(/\/$/, "")).filter(Boolean);
  const matches = picomatch(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true },
  );
  return (path) => matches(path);
}
