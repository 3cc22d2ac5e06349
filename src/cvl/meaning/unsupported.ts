/** Something that has no meaning here. The paths that reach it are `unknown`, for this reason. */
export class Unsupported extends Error {}

export function notSupported(what: string): never {
  throw new Unsupported(`${what} is not supported`);
}

export function meaningless(why: string): never {
  throw new Unsupported(why);
}

export function unlessUnsupported<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}
