/** Control characters, and the marks that reorder text on screen. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu;

/** Users' text for a terminal or a CI log: it cannot move the cursor or pass for a workflow command. */
export function printable(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll(/^(\s*)::/gm, "$1: :")
    .replaceAll("##[", "## [");
}
