import { type Scenario } from "../flow/explore.js";
import { type Place } from "../flow/places.js";
import { type Flow, type StepOf } from "../flow/steps.js";
import { type Value } from "../flow/values.js";
export type Write = StepOf<"write">;
export declare const writesIn: (key: Flow) => ({
    kind: "write";
    place: Place;
    value: Value;
} & {
    index: number;
    node: import("../ast.js").Node;
    frame: import("../flow/steps.js").Frame;
    loop: import("../flow/steps.js").Loop | undefined;
    dominator: import("../flow/steps.js").Step | undefined;
} & {
    kind: "write";
})[];
/** A later call of `flow`, with the same keys, that finds storage as these writes left it. */
export declare function afterWrites(flow: Flow, writes: readonly Write[]): Scenario;
/** Whether a successful call shuts out every later one, as an initializer's does. */
export declare const runsOnlyOnce: (key: Flow) => boolean;
