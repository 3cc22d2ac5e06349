// The accounts besides the cheatcodes' that exist on Forge before any test has run.
import { CHEATCODES, CONSOLE, CREATE2_FACTORY, SVM } from "../../../forge/probe/addresses.js";
import { selectorOf } from "../../../forge/probe/deployment.js";
import { cut, type Cut } from "../../../symbolic/evm/interruption.js";
import { isPrecompile } from "../../../symbolic/evm/precompiles.js";
import type { CallResult, Message } from "../../../symbolic/evm/state.js";
import { wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { any } from "../../../symbolic/terms/logic.js";
import { constant } from "../../../symbolic/terms/term.js";
import { recover } from "./signing.js";
import { answer, update, ERROR_STRING, errorText, selectorIn, textBytes, type TestState } from "./state.js";

const [ECRECOVER, SHA256, IDENTITY, P256_VERIFY] = [1n, 2n, 4n, 0x100n];
const P256_INPUT_SIZE = 160;
const SALT_SIZE = 32;

/** The model cannot go on, but a call that strays here often fails, and Forge can tell at little cost. */
function leaveToForge(state: TestState, why: Cut): never {
  update(state, { isWorthTrying: true });
  cut(why);
}

function recoverSigner(state: TestState, input: Bytes): CallResult {
  const given = {
    digest: wordAt(input, 0),
    v: wordAt(input, 32),
    r: wordAt(input, 64),
    s: wordAt(input, 96),
  };
  const { signer, facts } = recover(given, state.extension.signatures);
  state.path.assume(facts);
  return state.path.decide(signer) ? answer(signer) : answer();
}

/** Undefined where the symbolic EVM knows the answer itself. */
export function callPrecompile(
  state: TestState,
  address: bigint,
  input: Bytes,
  last: bigint,
): CallResult | undefined {
  if (address === ECRECOVER) return recoverSigner(state, input);
  if (address === SHA256 || address === IDENTITY) return undefined;
  const answersNothing = address === P256_VERIFY ? input.length !== P256_INPUT_SIZE : address > last;
  if (answersNothing) return answer();
  return leaveToForge(state, {
    kind: "unknown",
    reason: `the precompile at address ${address} is not modelled`,
  });
}

/** A call to an address that the input chooses, where that is the factory, which runs its calldata as code. */
export function strayIntoFactory(state: TestState, { to, data }: Message): CallResult | undefined {
  if (to.kind === "constant" || !state.path.decide(eq(to, constant(CREATE2_FACTORY)))) return undefined;
  if (data.length < SALT_SIZE) return { success: false, data: [] };
  return leaveToForge(state, { kind: "bound", reason: "addresses other than Forge's CREATE2 factory" });
}

/** halmos and hevm never take an unknown address for one of these, and their users' tests do not exclude them. */
export function avoidBuiltIns({ path }: TestState, { to }: Message): void {
  if (to.kind === "constant") return;
  const isOwn = any([CHEATCODES, CONSOLE, CREATE2_FACTORY, SVM].map((address) => eq(to, constant(address))));
  if (path.decide(any([isOwn, isPrecompile(to)])))
    cut({ kind: "bound", reason: "calls to addresses other than precompiles and Forge's own" });
}

const MOST_VALUES = 4;
const MIXED = ["uint256", "string", "bool", "address"];
const OTHERS = [
  ...["", "int256", "bytes", "string,int256"],
  ...Array.from({ length: 32 }, (_, index) => `bytes${String(index + 1)}`),
];

let selectors: Set<string> | undefined;

/** Older libraries spell `uint` and `int` without their width, and Forge takes those too. */
function consoleSelectors(): Set<string> {
  const lists = [...OTHERS];
  for (let [count, level] = [1, MIXED]; count <= MOST_VALUES; count++) {
    lists.push(...level);
    level = level.flatMap((head) => MIXED.map((type) => `${head},${type}`));
  }
  const spellings = lists.flatMap((types) => [types, types.replaceAll("int256", "int")]);
  return new Set(spellings.map((types) => selectorOf(`log(${types})`)));
}

/** Forge reverts a call to the console that is no kind of `log`. */
export function refusedByConsole(state: TestState, { data }: Message): CallResult | undefined {
  selectors ??= consoleSelectors();
  if (selectors.has(selectorIn(state, data) ?? "")) return undefined;
  return { success: false, data: [...ERROR_STRING, ...errorText(textBytes("no such log"))] };
}
