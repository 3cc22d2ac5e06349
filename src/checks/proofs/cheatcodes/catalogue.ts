import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import { ONE } from "../../../symbolic/terms/term.js";
import { ASSERTIONS, type Claim } from "./assertions.js";
import { LOGS } from "./logs.js";
import { MOCKS } from "./mocks.js";
import { PRANKS } from "./pranks.js";
import { REVERTS } from "./reverts.js";
import { FAILED_ASSERTION, REJECTION, answer, type Cheatcode, type Cheatcodes } from "./state.js";
import { VALUES } from "./values.js";
import { FAILED_SLOT, WORLD, store } from "./world.js";

function assertion(claim: Claim): Cheatcode {
  return ({ state, args, settings }) => {
    const { holds, beyond } = claim(args);
    if (beyond && state.path.decide(beyond)) unsupported("a relative difference that overflows");
    if (state.path.decide(holds)) return answer();
    if (settings.assertionsRevert) return FAILED_ASSERTION;
    store(state, CHEATCODES, FAILED_SLOT, ONE);
    return answer();
  };
}

const BY_SIGNATURE: Cheatcodes = {
  "assume(bool)": ({ state, args }) => (state.path.decide(args.word(0)) ? answer() : REJECTION),
  ...Object.fromEntries([...ASSERTIONS].map(([signature, claim]) => [signature, assertion(claim)])),
  ...PRANKS,
  ...REVERTS,
  ...LOGS,
  ...MOCKS,
  ...WORLD,
  ...VALUES,
};

/** The cheatcodes that are modelled, by selector. */
export const MODELLED = new Map(
  Object.entries(BY_SIGNATURE).map(([signature, run]) => [
    selectorOf(signature),
    { name: signature.replace(/\(.*/, ""), run },
  ]),
);
