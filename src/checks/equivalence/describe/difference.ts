// What differs, as the predicate of a sentence about the call.
import { at } from "../../../symbolic/terms/shape.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import { plural } from "../../../support/text.js";
import { numeral } from "../../../support/values.js";
import { ALL_GAS, gasGiven } from "../compare/allowance.js";
import type { Case } from "../compare/case.js";
import { childIn, sameCall, sameLog } from "../compare/differences.js";
import { splitLogs } from "../compare/notes.js";
import { logsBefore } from "../compare/pairs.js";
import { onBothSides } from "../job.js";
import { describeNotes } from "./caller.js";
import { apart, contrast, listContrast } from "./contrast.js";
import { describeCall, describeLog, describeResult, describeRevert } from "./effects.js";
import { hexOfData, type Vocabulary } from "./vocabulary.js";

function describeOutcome(vocabulary: Vocabulary, { endings }: Case): string {
  return contrast(
    "",
    onBothSides((side) => {
      const { kind, data } = endings[side];
      const said = (kind === "revert" ? describeRevert : describeResult)(vocabulary, side, data);
      if (kind === "revert") return said === "no data" ? "reverts" : `reverts with ${said}`;
      return said === "nothing" ? "succeeds" : `returns ${said}`;
    }),
  );
}

function describeLogs(vocabulary: Vocabulary, { shared, endings, model }: Case): string {
  return listContrast(
    "emits",
    onBothSides((side) => splitLogs(shared.versions[side], endings[side].state.logs).own),
    (a, b) => model.satisfies([sameLog(a, b)]),
    (side, log, other) => {
      const otherSide = side === "before" ? "after" : "before";
      const looksAlike =
        other && describeLog(vocabulary, otherSide, other) === describeLog(vocabulary, side, log);
      const topics = log.topics.map((topic) => hexOf(model.valueOf(topic)));
      return {
        text: describeLog(vocabulary, side, log, looksAlike),
        hex: topics.join("") + model.hexOf(log.data),
      };
    },
  );
}

function describeCreation(vocabulary: Vocabulary, { shared, endings, model }: Case, index: number): string {
  const calls = onBothSides((side) => at(endings[side].state.outgoing, index));
  const children = onBothSides((side) => childIn(shared.versions[side], calls[side].data));
  const given = onBothSides((side) => model.hexOf(children[side]?.arguments ?? calls[side].data));
  const said = onBothSides((side) => describeCall(vocabulary, side, calls[side]));
  if (said.before === said.after && given.before === given.after)
    return `runs ${said.after}, whose code changed`;
  return contrast("runs", apart(onBothSides((side) => ({ text: said[side], hex: given[side] }))));
}

export function describeDifference(vocabulary: Vocabulary, found: Case): string {
  const { difference, endings, model } = found;
  const calls = onBothSides((side) => endings[side].state.outgoing);
  const callee = (index: number): string => describeCall(vocabulary, "after", at(calls.after, index));
  switch (difference.kind) {
    case "outcome":
      return describeOutcome(vocabulary, found);
    case "stored": {
      const { space, parts, values, call } = difference;
      const { name, write } = vocabulary.slots("after", space).nameOf(parts.after);
      const said = apart(
        onBothSides((side) => {
          const value = model.valueOf(values[side]);
          return { text: `\`${write(value)}\``, hex: hexOf(value) };
        }),
      );
      return contrast(
        call === undefined ? `leaves \`${name}\` at` : `calls ${callee(call)} while \`${name}\` is`,
        said,
      );
    }
    case "logged":
      return describeLogs(vocabulary, found);
    case "noted":
      return describeNotes(vocabulary, found, difference.note);
    case "called":
      return listContrast(
        "calls",
        calls,
        (a, b) => model.satisfies([sameCall(a, b)]),
        (side, call, other) => {
          const isOtherKind = other !== undefined && other.kind !== call.kind && call.kind === "staticcall";
          const text = describeCall(vocabulary, side, call);
          return {
            text: isOtherKind && !text.includes(".staticcall(") ? `${text} statically` : text,
            hex: model.hexOf(call.data),
          };
        },
      );
    case "created":
      return describeCreation(vocabulary, found, difference.call);
    case "allowed": {
      const said = onBothSides((side) => {
        const gas = model.valueOf(gasGiven(at(calls[side], difference.call)));
        return gas === ALL_GAS.min ? "all its gas" : `${numeral(gas)} gas`;
      });
      return contrast(`gives ${callee(difference.call)}`, said);
    }
    case "ordered": {
      const counts = onBothSides((side) =>
        plural(logsBefore.get(at(calls[side], difference.call)) ?? 0, "event"),
      );
      return contrast(`calls ${callee(difference.call)} having emitted`, counts);
    }
    default:
      return contrast(
        "returns",
        apart(
          onBothSides((side) => ({
            text: describeResult(vocabulary, side, endings[side].data),
            hex: hexOfData(model, endings[side].data),
          })),
        ),
      );
  }
}
