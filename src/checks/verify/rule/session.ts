// Puts the parts of an execution together.
import { Interpreter } from "../../../cvl/meaning/interpreter.js";
import { Run } from "../../../cvl/meaning/run.js";
import { Costs } from "../../../symbolic/evm/costs.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { at } from "../../../symbolic/terms/shape.js";
import { Accounts } from "../chain/accounts.js";
import type { Approach, Execution, Target } from "../chain/execution.js";
import { SceneHost } from "../chain/host.js";
import { linksOf } from "../chain/links.js";
import { contractOrFail, type Callee } from "../chain/methods.js";
import { Transactions } from "../chain/transaction.js";

export interface Session {
  execution: Execution;
  host: SceneHost;
  transactions: Transactions;
}

/** Where no option says otherwise. */
const USUAL_BOUND = 3;

export function usualApproach({ settings }: Target): Approach {
  const loopBound = settings.optimisticLoop
    ? settings.loopIterations
    : Math.max(settings.loopIterations, USUAL_BOUND);
  return {
    skimsViews: true,
    prunes: true,
    appendsBytes: false,
    emptiesAll: settings.emptiesAll,
    loopBound,
    mostItems: Math.max(loopBound, 1),
  };
}

/** Throws `Unsupported` for a link that has no meaning. */
export function openSession(
  target: Target,
  approach: Approach,
  oracle: Oracle,
  methods: ReadonlyMap<string, Callee>,
): Session {
  const { scene, settings, declarations } = target;
  const accounts = new Accounts(
    scene.contracts,
    linksOf(settings, declarations, (name) => contractOrFail(target, name)),
  );
  const host: SceneHost = new SceneHost(() => session, methods);
  const run = new Run(declarations, at(declarations.files, 0), accounts.anyWorld(), accounts.either);
  const execution: Execution = {
    ...{ ...target, approach, oracle, accounts, run, interpreter: new Interpreter(run, host) },
    ...{ costs: new Costs(), calls: [], approximations: [], weakenings: [], skimmed: [] },
    ...{ seesCalldataSize: false, firedHooks: new Set(), visited: new Map(), environmentRead: new Set() },
  };
  const session = { execution, host, transactions: new Transactions(execution) };
  return session;
}
