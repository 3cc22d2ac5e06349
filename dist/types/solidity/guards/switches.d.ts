import { type Entry } from "../flow/entries.js";
import { type Exploration } from "../flow/explore.js";
import { type Flow, type Step } from "../flow/steps.js";
/** The steps of a flow that leave a mark, its locks aside. */
export declare const effectsIn: (key: Flow) => readonly Step[];
/** Whether the function reverts, or returns without doing any of what it is for. */
export declare function isShutOut(exploration: Exploration): boolean;
/** The names of the flags, such as a pause, that turn an entry point off. */
export declare function switchesOn({ contract, flow }: Entry): Set<string>;
