import { groupBy } from "../../support/group.js";
import { asNode, endOf, startOf, type Node } from "../ast.js";
import { declarationsIn, type Contract, type Declaration } from "../declarations.js";
import { memoize } from "../memo.js";
import { tokensOf, canonicalText, type SourceFile } from "../source-file.js";

/**
 * The smallest piece of a file that a change is told in: all declarations of one name in one scope, or what a
 * contract or a file says apart from its declarations (its bases, `using` directives, storage order and pragmas).
 */
export interface Unit {
  file: SourceFile;
  /** The contract that it is a member of, or the header of. */
  owner: Contract | undefined;
  /** Undefined for a header. */
  name: string | undefined;
  declarations: Declaration[];
  tokens: string[];
  /** Equal for two versions that compile and run alike. */
  text: string;
}

/** Comments that the compiler, Forge or a check acts on. */
const MEANINGFUL = /@solidity|forge-config:|@custom:(storage-location|halmos|oz-)/;

function tokensIn(file: SourceFile, start: number, end: number): string[] {
  return tokensOf({ file, start, end }).map((token) => (/^u?int$/.test(token) ? `${token}256` : token));
}

/** Each with the number of tokens before it, since moving one changes what it applies to. */
function meaningfulComments(file: SourceFile, start: number, end: number): string[] {
  return file.comments
    .filter((comment) => comment.start >= start && comment.end <= end && MEANINGFUL.test(comment.text))
    .map(({ start: at, text }) => `${tokensIn(file, start, at).length} ${text.split(/\s+/).join(" ")}`);
}

/** What a file says, formatting and ordinary comments aside. */
export function meaningOf(file: SourceFile): string {
  const { length } = file.text;
  return [...tokensIn(file, 0, length), ...meaningfulComments(file, 0, length)].join(" ");
}

/** Where the comments above a declaration begin. */
function endOfPrevious(file: SourceFile, node: Node): number {
  let at = startOf(node);
  while (at > 0 && /\s/.test(file.code.charAt(at - 1))) at--;
  return at;
}

function unit(
  place: Pick<Unit, "file" | "owner" | "name" | "declarations">,
  spans: readonly (readonly [start: number, end: number])[],
): Unit {
  const tokens = spans.flatMap((span) => tokensIn(place.file, ...span));
  const comments = spans.flatMap((span) => meaningfulComments(place.file, ...span));
  return { ...place, tokens, text: [...tokens, ...comments].join(" ") };
}

const withComments = (file: SourceFile, node: Node): [number, number] => [
  endOfPrevious(file, node),
  endOf(node),
];

function memberUnits(file: SourceFile, owner: Contract | undefined, members: readonly Declaration[]): Unit[] {
  return [...groupBy(members, ({ name }) => name)].map(([name, declarations]) =>
    unit(
      { file, owner, name, declarations },
      declarations.map(({ node }) => withComments(file, node)),
    ),
  );
}

export const headerOf = memoize((contract: Contract): Unit => {
  const { file, node, variables } = contract;
  const subNodes = node.subNodes.map(asNode);
  const head = [
    endOfPrevious(file, node),
    subNodes[0] ? endOfPrevious(file, subNodes[0]) : endOf(node),
  ] as const;
  const usings = subNodes.filter(({ type }) => type === "UsingForDeclaration");
  const layout = variables
    .filter(({ mutability }) => mutability !== "constant")
    .map(
      ({ node: variable, initialValue }) =>
        [startOf(variable), initialValue ? startOf(initialValue) : endOf(variable)] as const,
    );
  const spans = [head, ...usings.map((using) => withComments(file, using)), ...layout];
  return unit({ file, owner: contract, name: undefined, declarations: [contract] }, spans);
});

export const membersOf = memoize((contract: Contract): Unit[] =>
  memberUnits(contract.file, contract, contract.members),
);

export const fileHeaderOf = memoize((file: SourceFile): Unit => {
  const directives = file.tree.children.filter(({ type }) =>
    /^(PragmaDirective|UsingForDeclaration)$/.test(type),
  );
  return unit(
    { file, owner: undefined, name: undefined, declarations: [] },
    directives.map((node) => [startOf(node), endOf(node)]),
  );
});

/** What a file declares outside its contracts. */
export const freeUnitsOf = memoize((file: SourceFile): Unit[] =>
  memberUnits(
    file,
    undefined,
    declarationsIn(file).filter(({ kind }) => kind !== "contract"),
  ),
);

export const unitsOf = memoize((file: SourceFile): Unit[] => [
  fileHeaderOf(file),
  ...freeUnitsOf(file),
  ...declarationsIn(file).flatMap((each) =>
    each.kind === "contract" ? [headerOf(each), ...membersOf(each)] : [],
  ),
]);

const keyOf = ({ owner, name }: Unit): string => `${owner?.name ?? ""}.${name ?? ""}`;

function importsOf(file: SourceFile): string[] {
  return file.imports.map(({ node, path }) => `${canonicalText(node)} ${path ?? ""}`);
}

/** The units of two versions of a file that the other version lacks, or has in another form. */
export function changedUnits(before: SourceFile | undefined, after: SourceFile | undefined): Unit[] {
  if (!before || !after || before.path !== after.path)
    return [before, after].flatMap((file) => (file ? unitsOf(file) : []));
  const headers = [before, after].map(fileHeaderOf);
  const kept = new Set(importsOf(after));
  const losesImport = importsOf(before).some((each) => !kept.has(each));
  if (meaningOf(before) === meaningOf(after)) return losesImport ? headers : [];

  const differing = (file: SourceFile, other: SourceFile): Unit[] => {
    const texts = new Map(unitsOf(other).map((unit) => [keyOf(unit), unit.text]));
    return unitsOf(file).filter((unit) => texts.get(keyOf(unit)) !== unit.text);
  };
  const changed = [...differing(before, after), ...differing(after, before)];
  // Declarations that only change places can still move the code, and so its size.
  return losesImport || changed.length === 0 ? [...changed, ...headers] : changed;
}

/** All that other files can see of a file: everything but the bodies of its functions. */
export function outlineOf(file: SourceFile): string {
  const bodies = [...file.nodes("FunctionDefinition"), ...file.nodes("ModifierDefinition")]
    .flatMap(({ body }) => body ?? [])
    .sort((a, b) => startOf(a) - startOf(b));
  const starts = [0, ...bodies.map(endOf)];
  const ends = [...bodies.map(startOf), file.text.length];
  return starts
    .map((start, index) => tokensOf({ file, start, end: ends[index] ?? start }).join(" "))
    .join("{}");
}
