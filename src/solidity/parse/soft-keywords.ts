/**
 * `transient` is a keyword only before the name of a state variable, and a name anywhere else. Both parsers take it
 * for a keyword everywhere.
 */
const AS_A_NAME =
  /(?<![\w$])transient(?![\w$])(?!\s+(?:(?:public|private|internal|override)\s+)*[A-Za-z_$][\w$]*\s*[;=])/g;
const DISGUISE = "tran$ient";

/** The code with those names respelt, at the same length. */
export function disguiseNames(code: string): string {
  return code.includes("transient") ? code.replace(AS_A_NAME, () => DISGUISE) : code;
}

/** Spells them as they were written, throughout a tree that is not yet linked. */
export function restoreNames(node: object): void {
  for (const [field, value] of Object.entries(node) as [string, unknown][]) {
    if (typeof value === "string") Reflect.set(node, field, value.replaceAll(DISGUISE, "transient"));
    else if (typeof value === "object" && value !== null) restoreNames(value);
  }
}
