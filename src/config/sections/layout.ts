import * as z from "zod";
import { globs } from "../values.js";

export const layout = z.strictObject({
  upgradeable: globs
    .default([])
    .describe("Contracts to treat as upgradeable, besides those recognised: names, files or `file:Name`."),
  ignore: globs
    .default([])
    .describe("Contracts that look upgradeable but are never upgraded, such as clones."),
});
