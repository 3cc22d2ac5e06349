import { asNode } from "../../solidity/ast.js";
import { SLOT_BYTES } from "../../solidity/storage/packing.js";
import { plural } from "../../support/text.js";
import type { Hazard } from "./compare.js";
import { declarationsOf, explainDamage, explainGap } from "./explain-fields.js";
import type { Harm, StoredType } from "./model.js";
import { beforeAndAfter, fieldTable } from "./table.js";

function sizeText({ bytes }: StoredType): string {
  return bytes % SLOT_BYTES === 0n
    ? plural(Number(bytes / SLOT_BYTES), "slot")
    : plural(Number(bytes), "byte");
}

function explainStride({ path, field, old, now }: Extract<Hazard, { kind: "stride" }>): Harm {
  const [before, after] = [old, now].map((type) => (type.kind === "struct" ? type.fields : []));
  const added = after?.[before?.length ?? 0];
  return {
    what: `each \`${now.label}\` in the array \`${path}\` takes ${sizeText(now)} in place of ${sizeText(old)}, so every element but the first moves`,
    advice: "Keep the size of an array's elements, and put the new data in a mapping beside it.",
    table: added
      ? fieldTable({ before: before ?? [], after }, added.start)
      : beforeAndAfter("", [["element", sizeText(old), sizeText(now)]], 0),
    suspects: [added?.variable?.node, now.node, ...declarationsOf(field)],
    cause: `stride ${now.label}`,
    victims: [`${now.bytes}`],
  };
}

function explainEnum({ path, field, old, now, index }: Extract<Hazard, { kind: "enum" }>): Harm {
  const [was = "", is] = [old.members[index], now.members[index]];
  const values = Array.from(
    { length: Math.max(old.members.length, now.members.length) },
    (_, value) => value,
  );
  const rows = values.map((value) => [`${value}`, old.members[value] ?? "–", now.members[value] ?? "–"]);
  const member = now.node?.type === "EnumDefinition" ? now.node.members[index] : undefined;
  const fate = is === undefined ? "is no longer a valid value" : `is read as \`${now.label}.${is}\``;
  return {
    what: `\`${old.label}.${was}\`, stored in \`${path}\`, ${fate}`,
    advice: "Keep the order of the enum's members, and add new ones at the end.",
    table: beforeAndAfter("value", rows, index),
    suspects: [member && asNode(member), now.node, ...declarationsOf(field)],
    cause: `enum ${now.label}`,
    victims: now.members,
  };
}

export function explain(hazard: Hazard): Harm {
  switch (hazard.kind) {
    case "fields":
      return explainDamage(hazard.level, hazard.damage);
    case "gap":
      return explainGap(hazard.level, hazard.old);
    case "stride":
      return explainStride(hazard);
    case "enum":
      return explainEnum(hazard);
  }
}
