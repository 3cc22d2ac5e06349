// Variables that are taken to hold the address of a contract in the scene.
import type { Expression, Link as LinkNode } from "../../../cvl/ast.js";
import { declared, type Declarations } from "../../../cvl/meaning/declarations.js";
import { meaningless, notSupported } from "../../../cvl/meaning/unsupported.js";
import type { Contract, Member, Stored } from "../scene/scene.js";
import type { Settings } from "../scene/settings.js";
import { memberPath } from "./layout.js";

export interface Link {
  owner: Contract;
  /** As a leaf's, or the name of an immutable. */
  path: string;
  /** Undefined for any key. */
  keys: (bigint | undefined)[];
  targets: (Contract | bigint)[];
}

/** The path of each scalar in a contract's storage, with each struct entered once on the way. */
function scalarPaths(members: readonly Member[], path = "", outer: readonly Stored[] = []): string[] {
  const under = (stored: Stored, own: string): string[] => {
    if (stored.kind === "struct")
      return outer.includes(stored) ? [] : scalarPaths(stored.members, own, [...outer, stored]);
    if (stored.kind === "array") return under(stored.element, `${own}[]`);
    return stored.kind === "mapping" ? under(stored.value, `${own}[]`) : [own];
  };
  return members.flatMap(({ name, stored }) => under(stored, memberPath(path, name)));
}

function keyOf(index: Expression): bigint | undefined {
  if (index.kind === "name" && index.name === "_") return undefined;
  return index.kind === "number" ? index.value : notSupported("a link at a key that is not a number or `_`");
}

export function linksOf(
  settings: Settings,
  declarations: Declarations,
  contractNamed: (name: string) => Contract,
): Link[] {
  const pathsIn = ({ variables, immutables }: Contract): string[] => [
    ...scalarPaths(variables.storage ?? []),
    ...immutables.map(({ name }) => name),
  ];
  const fromConf = (entry: string, isField: boolean): Link[] => {
    const [, contract = "", name = "", target = ""] =
      /^([\w$]+):(.+)=([\w$]+)$/.exec(entry) ??
      meaningless(`the link \`${entry}\` is not \`Contract:variable=Other\``);
    const owner = contractNamed(contract);
    const targets = [/^(0x[\da-f]+|\d+)$/i.test(target) ? BigInt(target) : contractNamed(target)];
    const atSlot = owner.variables.storage?.find(({ slot }) => String(slot) === name)?.name;
    const paths = pathsIn(owner).filter((path) =>
      isField ? path.endsWith(`.${name}`) : path === (atSlot ?? name),
    );
    if (!owner.variables.storage) notSupported("a link in a contract whose compiler gives no storage layout");
    if (paths.length === 0) meaningless(`\`${contract}\` has no \`${name}\` to link`);
    return paths.map((path) => ({ owner, path, keys: [], targets }));
  };
  const fromSpec = (node: LinkNode): Link => {
    const keys: Link["keys"] = [];
    let [path, step] = ["", node.path];
    for (; step.kind === "member" || step.kind === "index"; step = step.object) {
      path = (step.kind === "member" ? `.${step.name}` : "[]") + path;
      if (step.kind === "index") keys.unshift(keyOf(step.index));
    }
    const owner = contractNamed(step.kind === "name" ? step.name : "");
    if (!pathsIn(owner).includes(path.slice(1)))
      meaningless(`\`${owner.name}\` has no \`${path.slice(1)}\` to link`);
    return { owner, path: path.slice(1), keys, targets: node.targets.map(({ name }) => contractNamed(name)) };
  };
  return [
    ...settings.links.flatMap((entry) => fromConf(entry, false)),
    ...settings.structLinks.flatMap((entry) => fromConf(entry, true)),
    ...declared(declarations.files, "links").flatMap(({ node }) => node.links.map(fromSpec)),
  ];
}
