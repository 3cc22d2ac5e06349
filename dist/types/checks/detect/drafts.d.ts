import { type SourceFile } from "../../solidity/source-file.js";
import type { Draft } from "../findings/draft.js";
import type { Rule, Violation } from "./rule.js";
/** Whether the file declares the contract or function that a draft lies in. */
export declare function hasScope(file: SourceFile | undefined, { scope }: Draft): boolean;
export declare function draftOf(rule: Rule, violation: Violation): Draft;
