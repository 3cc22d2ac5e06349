import { messageOf } from "../../support/errors.js";
import { cachedPackage } from "../../support/npm.js";

const VERSION = "5.2.0";
const INTEGRITY =
  "sha512-0mGfrkwV/3zKGLy+EPWlHGORWMVZ8BsaiVYxVxuztk28YHRlD1XO0R7Op7g1nc6JX6kG2b8mHwXTuxSFnYQvww==";

/** Where Z3 is, or why it is not there. Plain data, so that it can be sent to a worker. */
export type Z3Install = { folder: string } | { problem: string };

/** Never rejects: without Z3, every question that needs it is answered `unknown`. */
export async function installZ3(progress: (message: string) => void): Promise<Z3Install> {
  try {
    const folder = await cachedPackage({ spec: `z3-solver@${VERSION}`, integrity: INTEGRITY }, () => {
      progress(`Installing Z3 ${VERSION} from npm`);
    });
    return { folder };
  } catch (error) {
    return { problem: `Z3 could not be installed: ${messageOf(error)}` };
  }
}
