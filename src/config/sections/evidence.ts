import * as z from "zod";
import { seconds } from "../values.js";

export const evidence = z.strictObject({
  budget: seconds.default(120).describe("Seconds to spend measuring fixes and reproducing attacks."),
});
