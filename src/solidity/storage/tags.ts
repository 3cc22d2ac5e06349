import { parentOf, startOf, type Node } from "../ast.js";
import { fileOf } from "../source-file.js";

/** The comments between a declaration and the code before it. */
function commentsAbove(node: Node): string {
  const parent = parentOf(node);
  const start = startOf(parent?.type === "StateVariableDeclaration" ? parent : node);
  const { code, text } = fileOf(node);
  return text.slice(code.slice(0, start).trimEnd().length, start);
}

/** The first word after the NatSpec tag `@custom:NAME` on a declaration. */
export function customTag(node: Node, name: string): string | undefined {
  return new RegExp(`@custom:${name}[ \\t]+((?:(?!\\*/)\\S)+)`).exec(commentsAbove(node))?.[1];
}

/** `@custom:oz-upgrades-unsafe-allow` does not count: OpenZeppelin puts it on contracts that are not upgradeable. */
export function hasUpgradesTag(node: Node): boolean {
  return /@custom:oz-upgrades(-from)?(?![\w-])/.test(commentsAbove(node));
}
