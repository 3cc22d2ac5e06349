/** Why a text is not Solidity that can be analysed, and where. */
export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}
