import type { Finding } from "../../report/schema.js";

/** Each matches the names that Solassay, Slither, Aderyn and Solhint give one fault, with only their letters kept. */
const FAULTS = [
  /reentran|statechange(after|without)external/,
  /uncheckedlowlevel|unchecked(call|return)|unusedreturn|gasgrief/,
  /(unchecked|check)send/,
  /uncheckedtransfer|unsafeerc/,
  /txorigin/,
  /controlleddelegatecall|delegatecall(on)?uncheckedaddress/,
  /delegatecalls?(in)?loop/,
  /arbitrarysendeth|ethsenduncheckedaddress|sendethernochecks/,
  /arbitrarysenderc|arbitrarytransferfrom/,
  /suicid|selfdestruct/,
  /unprotected(initializer|upgrade)/,
  /msgvalue(in)?loop/,
  /encodepacked/,
  /weak(prng|random)/,
  /ecrecover/,
  /divi(de|sion)beforemultipl/,
  /uninitializedstate/,
  /lockedether|locksether/,
  /rtlo/,
  /returnbomb/,
  /pushpaymentloop|callsloop|requirerevertinloop/,
  /costly(operations(inside)?)?loop/,
  /cachearraylength|arraylengthnotcached/,
  /constablestates|couldbe(declared)?constant/,
  /immutablestates|couldbe(declared)?immutable/,
  /customerrors/,
  /deadcode/,
  /unusedstate/,
];

function letters(rule: string): string {
  return rule.toLowerCase().replace(/[^a-z]/g, "");
}

function isSameRule(a: string, b: string): boolean {
  return a === b || FAULTS.some((fault) => fault.test(letters(a)) && fault.test(letters(b)));
}

/** Whether two tools are reporting one thing. Slither often points at the whole function, so an overlap is enough. */
export function isSameFault(a: Finding, b: Finding): boolean {
  return a.file === b.file && a.line <= b.endLine && b.line <= a.endLine && isSameRule(a.rule, b.rule);
}
