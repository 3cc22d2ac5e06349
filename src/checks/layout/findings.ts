import type { Finding } from "../../report/schema.js";
import { asNode, startOf, type Node } from "../../solidity/ast.js";
import { contractAround, type Contract } from "../../solidity/declarations.js";
import { linearize } from "../../solidity/inheritance.js";
import { fileOf, lineRange } from "../../solidity/source-file.js";
import type { CheckContext } from "../check.js";
import type { Draft } from "../findings/draft.js";
import { fingerprinted } from "../findings/fingerprints.js";
import { configured } from "../findings/settings.js";
import { directivesIn, isSuppressed } from "../findings/suppressions.js";
import { isChanged, editedFile } from "../../change/changed-lines.js";
import { STORAGE_LAYOUT } from "./descriptions.js";
import type { Harm } from "./model.js";
import type { Upgrade } from "./pair-contracts.js";
import { changesDependencies } from "./versions.js";

interface Harmed {
  upgrade: Upgrade;
  harm: Harm;
}

const NAMED_CONTRACTS = 3;

const firstLine = (node: Node): number => fileOf(node).lines.positionAt(startOf(node)).line;

/** Finds the line to comment on, and the comments that silence it. */
class Blame {
  constructor(private readonly context: CheckContext) {}

  private isEdited(path: string, line: number, endLine = line): boolean {
    const file = editedFile(this.context.change, path);
    return file !== undefined && isChanged(file, line, endLine);
  }

  private isOwn(node: Node): boolean {
    const { path, program } = fileOf(node);
    return program.workspace.roleOf(this.context.project, path) !== "dependency";
  }

  /** An edited suspect, an edited list of parents, a suspect in an edited file, or else the contract. */
  culprit({ suspects }: Harm, contract: Contract): Node {
    const own = suspects.filter((node) => node !== undefined).filter((node) => this.isOwn(node));
    const parents = linearize(contract).flatMap(({ node }) => node.baseContracts.map(asNode));
    const edited = [...own.filter(({ type }) => type !== "ContractDefinition"), ...parents].find((node) => {
      const { line, endLine } = lineRange(node);
      return this.isOwn(node) && this.isEdited(fileOf(node).path, line, endLine);
    });
    return edited ?? own.find((node) => editedFile(this.context.change, fileOf(node).path)) ?? contract.node;
  }

  /** The usual advice is of no use where the code to mend belongs to someone else. */
  advice({ advice, origin, suspects }: Harm, culprit: Node): string {
    const source = origin ?? suspects.find((node) => node !== undefined);
    if (culprit.type !== "ContractDefinition" || !source || this.isOwn(source)) return advice;
    if (!changesDependencies(this.context)) return advice;
    return `This comes from the dependency \`${fileOf(source).path}\`: a deployed proxy must stay on a version with the old layout.`;
  }

  /**
   * A comment on one line vouches for the change that adds it, and not for later ones. Adding it can
   * alter which lines the diff shows as edited, so it counts on any suspect, or on the contract around one.
   */
  isSuppressed(draft: Draft, { suspects }: Harm, culprit: Node): boolean {
    return [culprit, ...suspects].some((node) => {
      if (!node) return false;
      const current = directivesIn(fileOf(node)).filter(
        ({ file, line, from, to }) => from !== to || this.isEdited(file, line),
      );
      const finding = { ...draft.finding, line: firstLine(node) };
      return isSuppressed(
        { ...draft, finding, anchors: [firstLine(contractAround(node)?.node ?? node)] },
        current,
      );
    });
  }
}

function listed(names: string[]): string {
  const shown = names.slice(0, NAMED_CONTRACTS).map((name) => `\`${name}\``);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return new Intl.ListFormat("en").format(shown);
}

function opening({ upgrade: { from, to }, harm }: Harmed): string {
  const upgrade = from.name === to.name ? `\`${to.name}\`` : `\`${from.name}\` to \`${to.name}\``;
  if (harm.harmsDerivedOnly)
    return `Upgrading ${upgrade} would move the storage of any contract that inherits it`;
  return `Upgrading ${upgrade} is unsafe for its stored data`;
}

function draftOf(node: Node, [first, ...others]: [Harmed, ...Harmed[]], advice: string): Draft {
  const { upgrade, harm } = first;
  const names = new Set(
    others.map((other) => other.upgrade.to.name).filter((name) => name !== upgrade.to.name),
  );
  const also = names.size === 0 ? "" : ` The same edit affects ${listed([...names])}.`;
  const line = firstLine(node);
  return {
    finding: {
      rule: STORAGE_LAYOUT.id,
      severity: STORAGE_LAYOUT.severity,
      file: fileOf(node).path,
      line,
      endLine: line,
      message: `${opening(first)}: ${harm.what}.${also} ${advice}`,
      detail: harm.table,
    },
    scope: [upgrade.to.name],
    subject: [harm.cause, ...harm.victims].join(" "),
  };
}

/** One finding for each edit, however many contracts it harms. */
export function findingsOf(context: CheckContext, harmed: readonly Harmed[]): Finding[] {
  const blame = new Blame(context);
  const groups = new Map<string, { node: Node; members: [Harmed, ...Harmed[]] }>();
  const isMild = ({ harm }: Harmed): number => Number(harm.harmsDerivedOnly ?? false);
  for (const each of harmed.toSorted((a, b) => isMild(a) - isMild(b))) {
    const node = blame.culprit(each.harm, each.upgrade.to);
    const place = `${fileOf(node).path}:${startOf(node)}`;
    // A parent's gap that ends elsewhere is already told by what it does to a derived contract.
    const isTold =
      isMild(each) && [...groups.values()].some((group) => group.node === node && !isMild(group.members[0]));
    if (isTold) continue;
    const key = `${place} ${each.harm.cause}`;
    if (groups.get(key)?.members.push(each) === undefined) groups.set(key, { node, members: [each] });
  }
  const drafts = [...groups.values()].flatMap(({ node, members }) => {
    const draft = draftOf(node, members, blame.advice(members[0].harm, node));
    return blame.isSuppressed(draft, members[0].harm, node) ? [] : draft;
  });
  return fingerprinted(configured(context.config, drafts));
}
