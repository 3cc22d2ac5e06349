import { textOf } from "../../solidity/source-file.js";
import type { Operator } from "../mutant.js";

const description = "`delegatecall` becomes `call`";

export const delegatecall: Operator = {
  id: "delegatecall",
  mutate(node) {
    if (node.type === "MemberAccess" && node.memberName === "delegatecall") {
      return [{ node, replacement: textOf(node).replace(/delegatecall$/, "call"), description }];
    }
    if (node.type !== "AssemblyCall" || node.functionName !== "delegatecall") return [];
    const withNoValue = node.arguments.map(textOf).toSpliced(2, 0, "0");
    return [{ node, replacement: `call(${withNoValue.join(", ")})`, description }];
  },
};
