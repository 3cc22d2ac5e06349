import type { Finding } from "../../report/schema.js";
/** A finding before suppressions, the config and the base have had their say. */
export interface Draft {
    finding: Omit<Finding, "fingerprint">;
    /** The declarations around it, outermost first, such as a contract and a function. */
    scope: string[];
    /** What it is about, as words between spaces that neither formatting nor line numbers change. */
    subject: string;
    /** The names of its function's parameters and locals, by which a renaming is told from different code. */
    locals?: readonly string[];
    /** Earlier lines on which a suppression also counts, such as the first line of its statement. */
    anchors?: number[];
    /** The first line of its function. Slither reports on whole functions, so its comments stand there. */
    functionLine?: number;
}
