import { CHEATCODES } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
import { cut, unsupported } from "../../../symbolic/evm/interruption.js";
import { ONE } from "../../../symbolic/terms/term.js";
import { ASSERTIONS, type Claim } from "./assertions.js";
import { CALLS } from "./calls.js";
import { RANDOM_CHOICES, SVM_CHOICES } from "./choices.js";
import { LOGS } from "./logs.js";
import { MOCKS } from "./mocks.js";
import { PRANKS } from "./pranks.js";
import { ENVIRONMENT } from "./questions.js";
import { REVERTS } from "./reverts.js";
import { SNAPSHOTS } from "./snapshots.js";
import { REJECTION, STOPPED, answer, refusal, type Cheatcode, type Cheatcodes } from "./state.js";
import { VALUES } from "./values.js";
import { FAILED_SLOT, WORLD, store } from "./world.js";

/** How Forge starts the message of an assertion that has none of its own. */
export const ASSERTION_FAILED = "assertion failed";

function assertion({ claim, message }: { claim: Claim; message?: number }): Cheatcode {
  return ({ state, args, settings, isSymbolic }) => {
    const { holds, beyond } = claim(args, !isSymbolic);
    if (beyond && state.path.decide(beyond)) unsupported("a relative difference that overflows");
    if (state.path.decide(holds)) return answer();
    const isExpected = settings.assertionsRevert && state.extension.expectedRevert !== undefined;
    if (isSymbolic && !isExpected) cut({ kind: "stopped", reason: STOPPED.failed });
    if (settings.assertionsRevert)
      return refusal(message === undefined ? ASSERTION_FAILED : args.bytes(message));
    store(state, CHEATCODES, FAILED_SLOT, ONE);
    return answer();
  };
}

const assume: Cheatcode = ({ state, args, isSymbolic }) => {
  if (state.path.decide(args.word(0))) return answer();
  return isSymbolic ? cut({ kind: "stopped", reason: STOPPED.rejected }) : REJECTION;
};

export interface Modelled {
  name: string;
  /** The bytes that its arguments take at the least. */
  headSize: number;
  run: Cheatcode;
}

function bySelector(cheatcodes: Cheatcodes): Map<string, Modelled> {
  return new Map(
    Object.entries(cheatcodes).map(([signature, run]) => {
      const [name = "", ...types] = signature.match(/[\w[\]]+/g) ?? [];
      return [selectorOf(signature), { name, headSize: 32 * types.length, run }];
    }),
  );
}

/** Forge's cheatcodes that are modelled. */
export const MODELLED = bySelector({
  "assume(bool)": assume,
  ...Object.fromEntries([...ASSERTIONS].map(([signature, kind]) => [signature, assertion(kind)])),
  ...PRANKS,
  ...REVERTS,
  ...LOGS,
  ...CALLS,
  ...MOCKS,
  ...WORLD,
  ...SNAPSHOTS,
  ...VALUES,
  ...ENVIRONMENT,
  ...RANDOM_CHOICES,
});

export const MODELLED_SVM = bySelector(SVM_CHOICES);
