import type { Contract } from "../declarations.js";
import { alternativesOf, quantitiesIn, wholeOf, withoutMasks } from "../flow/inspect.js";
import { isImmutable, isSingle, overlaps, type Place } from "../flow/places.js";
import { Source, comesFrom, isOperation, memberOf, type Value } from "../flow/values.js";
import { isOpenToAll, openWritesIn } from "./access.js";
import type { Write } from "./state.js";

/**
 * Who chose an address. `caller`: it is an argument, or the caller. `anyone`: it was stored by a function that is open
 * to all. `listed`: it is one of many that the privileged have stored, and may be a user's. `owner`: it is a setting.
 * `deployer`: it is fixed in the code. What a contract answers to a plain question is as trusted as that contract.
 */
export type Chooser = (typeof LEAST_TRUSTED_FIRST)[number];

const LEAST_TRUSTED_FIRST = ["caller", "anyone", "unknown", "listed", "owner", "deployer"] as const;

export function isNamedByCaller(value: Value): boolean {
  const isChoice = (each: Value): boolean =>
    comesFrom(each, Source.input | Source.sender | Source.origin) && !isOperation(each, ".length");
  return alternativesOf(withoutMasks(value)).some(
    (each) => !comesFrom(each, Source.hash | Source.unknown) && quantitiesIn(each).some(isChoice),
  );
}

/** What a write puts in a place, which may be one member of the struct that it writes. */
export function valueWrittenTo(place: Place, write: Write): Value {
  const members = place.cell.slice(write.place.cell.length).split("/").slice(0, -1);
  return members.reduce(memberOf, write.value);
}

function isStoredByAnyone(contract: Contract, place: Place): boolean {
  return openWritesIn(contract).some(({ entry, write }) => {
    if (!overlaps(place, write.place)) return false;
    const value = valueWrittenTo(place, write);
    return isNamedByCaller(value) && isOpenToAll(entry, write, value);
  });
}

function chooserOfOne(contract: Contract, value: Value): Chooser {
  if (isNamedByCaller(value)) return "caller";
  if (value.sources === 0 || isImmutable(value)) return "deployer";
  const whole = withoutMasks(wholeOf(withoutMasks(value)));
  if (whole.kind === "stored") {
    if (isStoredByAnyone(contract, whole.place)) return "anyone";
    return isSingle(whole.place) ? "owner" : "listed";
  }
  if (whole.kind !== "returned" && whole.kind !== "outcome") return "unknown";
  const { call } = whole;
  if (call.method === "create") return "deployer";
  const asked = chooserOf(contract, call.target);
  if (asked !== "owner" && asked !== "deployer") return asked;
  return call.arguments.every(({ sources }) => sources === 0) ? "owner" : "listed";
}

/** The least trusted party that can decide an address, as the code runs in `contract`. */
export function chooserOf(contract: Contract, value: Value): Chooser {
  const found = alternativesOf(withoutMasks(value)).map((each) => chooserOfOne(contract, each));
  return LEAST_TRUSTED_FIRST.find((chooser) => found.includes(chooser)) ?? "unknown";
}

/** Whether anyone can choose an address: as an argument, by being it, or by storing it beforehand. */
export function isChosenByAnyone(contract: Contract, value: Value): boolean {
  return ["caller", "anyone"].includes(chooserOf(contract, value));
}

/** Whether it is the one address that the deployer or the owner has given the contract to work with. */
export function isAppointed(contract: Contract, value: Value): boolean {
  return ["owner", "deployer"].includes(chooserOf(contract, value));
}
