/** Why a text is not CVL that can be read, and where. */
export class CvlSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The text may be valid CVL, but it is past a limit on size or nesting. */
export class CvlLimitError extends CvlSyntaxError {}
