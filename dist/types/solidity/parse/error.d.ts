/** Why a text is not Solidity that can be analysed, and where. */
export declare class ParseError extends Error {
    readonly offset: number;
    constructor(message: string, offset?: number);
}
