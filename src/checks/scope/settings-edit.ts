import { isDeepStrictEqual } from "node:util";
import { UserError } from "../../support/errors.js";
import { parseToml } from "../../support/toml.js";

type Table = Record<string, unknown>;

/** No build and no test reads these. */
const INERT = /^(fmt|lint|doc|etherscan|bind_json|soldeer|verbosity|labels)$/;
/** These decide whether a build succeeds only where warnings are denied. */
const WARNINGS = /^ignored_(error_codes\w*|warnings_from)$/;
const FOR_TESTS =
  /^(fuzz|invariant|fs_permissions|rpc_endpoints|ffi|gas_limit|gas_reports\w*|(no_)?match_\w+)$/;

const tableOf = (value: unknown): Table =>
  typeof value === "object" && value !== null ? (value as Table) : {};

/** The settings in force, each with its value at the top level, in the default profile and in the chosen one. */
function settingsIn(bytes: Buffer, profile: string): Map<string, unknown[]> {
  const { profile: profiles, ...top } = parseToml(bytes, "foundry.toml");
  const layers = [top, ...["default", profile].map((name) => tableOf(tableOf(profiles)[name]))];
  return new Map(layers.flatMap(Object.keys).map((key) => [key, layers.map((layer) => layer[key])]));
}

/** What an edit to foundry.toml can affect under a profile. */
export function effectOfSettings(
  before: Buffer | undefined,
  after: Buffer | undefined,
  profile: string,
): "nothing" | "tests" | "everything" {
  if (!before || !after) return "everything";
  try {
    const [base, head] = [settingsIn(before, profile), settingsIn(after, profile)];
    const denies = head.has("deny") || head.has("deny_warnings") || head.has("extends");
    const edited = [...new Set([...base.keys(), ...head.keys()])]
      .filter((key) => !isDeepStrictEqual(base.get(key), head.get(key)))
      .filter((key) => !INERT.test(key) && (denies || !WARNINGS.test(key)));
    if (edited.length === 0) return "nothing";
    return edited.every((key) => FOR_TESTS.test(key)) ? "tests" : "everything";
  } catch (error) {
    if (error instanceof UserError) return "everything";
    throw error;
  }
}
