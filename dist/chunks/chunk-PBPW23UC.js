import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  hasCode
} from "./chunk-T33RERRH.js";

// src/solidity/links.ts
var LINK = /* @__PURE__ */ Symbol("link");
var NONE = [];
function linkOf(node) {
  const link = node[LINK];
  if (!link) throw new Error(`This ${node.type} belongs to no tree`);
  return link;
}
var REPEATED_FIELDS = new Set(
  "range identifier identifiers keyName valueName memberName symbolAliasesIdentifiers".split(" ")
);
function collect(value, found) {
  if (typeof value !== "object" || value === null) return;
  if (Array.isArray(value)) for (const item of value) collect(item, found);
  else if ("type" in value) found.push(value);
}
function findChildren(node) {
  switch (node.type) {
    case "Identifier":
    case "ElementaryTypeName":
    case "ImportDirective":
      return NONE;
    case "StateVariableDeclaration":
      return node.variables;
    case "AssemblyCall":
      return node.arguments;
    case "BinaryOperation":
      return [node.left, node.right];
    case "MemberAccess":
      return [node.expression];
    default: {
      const children = [];
      const fields = node;
      for (const field in fields) {
        const value = fields[field];
        if (typeof value === "object" && !REPEATED_FIELDS.has(field)) collect(value, children);
      }
      return children.length > 0 ? children.slice() : NONE;
    }
  }
}
function linkTree(root, prepare) {
  const index = /* @__PURE__ */ new Map();
  let count = 0;
  const visit = (node, parent, depth) => {
    const link = { parent, children: NONE, root, index, order: count, last: count, answers: void 0 };
    count++;
    node[LINK] = link;
    if (!prepare(node, depth)) return false;
    if (index.get(node.type)?.push(node) === void 0) index.set(node.type, [node]);
    link.children = findChildren(node);
    for (const child of link.children) if (!visit(child, node, depth + 1)) return false;
    link.last = count - 1;
    return true;
  };
  return visit(root, void 0, 0);
}
function countBefore(nodes, order) {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = low + high >> 1;
    const node = nodes[middle];
    if (node && linkOf(node).order < order) low = middle + 1;
    else high = middle;
  }
  return low;
}
var slotsTaken = 0;
var UNDEFINED = /* @__PURE__ */ Symbol("undefined");
function memoizeOnNode(circular, compute) {
  const slot = slotsTaken++;
  return (node) => {
    const answers = linkOf(node).answers ??= new Array(slotsTaken);
    const known = answers[slot];
    if (known !== void 0) return known === UNDEFINED ? void 0 : known;
    answers[slot] = circular ?? UNDEFINED;
    const answer = compute(node);
    answers[slot] = answer ?? UNDEFINED;
    return answer;
  };
}

// src/solidity/ast.ts
function asNode(node) {
  return node;
}
function parentOf(node) {
  return linkOf(node).parent;
}
function childrenOf(node) {
  return linkOf(node).children;
}
function enclosing(node, ...types) {
  let outer = parentOf(node);
  while (outer && !types.includes(outer.type)) outer = parentOf(outer);
  return outer;
}
function findAll(root, ...types) {
  if (!root) return [];
  const { index, order, last } = linkOf(root);
  let found = [];
  for (const type of types) {
    const all = index.get(type) ?? [];
    const within = all.slice(countBefore(all, order), countBefore(all, last + 1));
    if (found.length === 0) found = within;
    else if (within.length > 0)
      found = found.concat(within).sort((a, b) => linkOf(a).order - linkOf(b).order);
  }
  return found;
}
function isWithin(node, outer) {
  for (let at = node; at; at = parentOf(at)) if (at === outer) return true;
  return false;
}
function startOf(node) {
  return node.range?.[0] ?? startOf(childrenOf(node)[0] ?? parentOf(node) ?? node);
}
function endOf(node) {
  return node.range ? node.range[1] + 1 : endOf(childrenOf(node).at(-1) ?? parentOf(node) ?? node);
}
function withoutParentheses(node) {
  const only = node.type === "TupleExpression" && !node.isArray && node.components.length === 1;
  return only && node.components[0] ? withoutParentheses(asNode(node.components[0])) : node;
}
function rootOf(node) {
  if (node.type === "MemberAccess") return rootOf(node.expression);
  return node.type === "IndexAccess" ? rootOf(node.base) : node;
}
var ASSIGNMENTS = /* @__PURE__ */ new Set(["=", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "<<=", ">>="]);
function isAssignment(node) {
  return ASSIGNMENTS.has(node.operator);
}
var LOOPS = ["ForStatement", "WhileStatement", "DoWhileStatement"];
function conditionOf(loop) {
  return loop.type === "ForStatement" ? loop.conditionExpression ?? void 0 : loop.condition;
}

// src/solidity/parse/error.ts
var ParseError = class extends Error {
  constructor(message, offset = 0) {
    super(message);
    this.offset = offset;
  }
  offset;
};

// src/solidity/parse/align.ts
function become(node, replacement) {
  for (const field of Object.keys(node)) if (field !== "range") Reflect.deleteProperty(node, field);
  Object.assign(node, replacement);
}
function dottedPath(node) {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberAccess") return void 0;
  const outer = dottedPath(node.expression);
  return outer && `${outer}.${node.memberName}`;
}
function asYulValue(node) {
  if (node?.type !== "Identifier") return node;
  return { type: "AssemblyCall", functionName: node.name, arguments: [], range: node.range };
}
function alignRevert(node) {
  const argument = asNode(node.revertCall);
  if (argument.type !== "TupleExpression") return;
  const start = startOf(node);
  const expression = {
    type: "FunctionCall",
    expression: { type: "Identifier", name: "revert", range: [start, start + "revert".length - 1] },
    arguments: argument.components,
    names: [],
    identifiers: [],
    range: [start, endOf(argument) - 1]
  };
  become(node, { type: "ExpressionStatement", expression });
}
function alignArrayType(node) {
  if (node.index !== null) return;
  if (node.base.type === "IndexAccess") alignArrayType(node.base);
  const namePath = dottedPath(node.base);
  const element = namePath ? { type: "UserDefinedTypeName", namePath, range: node.base.range } : node.base;
  if (element.type !== "UserDefinedTypeName" && element.type !== "ArrayTypeName") return;
  become(node, { type: "ArrayTypeName", baseTypeName: element, length: null });
}
function regroupAssignment(node) {
  while (isAssignment(node) && node.left.type === "BinaryOperation" && isAssignment(node.left)) {
    const { left: inner, operator, right } = node;
    const range = [startOf(inner.right), endOf(right) - 1];
    node.right = { type: "BinaryOperation", operator, left: inner.right, right, range };
    ({ left: node.left, operator: node.operator } = inner);
  }
}
function align(node) {
  switch (node.type) {
    case "RevertStatement":
      alignRevert(node);
      break;
    case "IndexAccess":
      alignArrayType(node);
      break;
    case "BinaryOperation":
      regroupAssignment(node);
      break;
    case "ExpressionStatement":
      if (node.expression?.type === "Identifier" && node.expression.name === "throw") {
        become(node, { type: "ThrowStatement" });
      }
      break;
    case "AssemblyCall":
      node.arguments = node.arguments.map(asYulValue);
      break;
    case "AssemblyLocalDefinition":
    case "AssemblyAssignment":
    case "AssemblySwitch":
      node.expression = asYulValue(node.expression);
      break;
    case "AssemblyIf":
    case "AssemblyFor":
      node.condition = asYulValue(node.condition);
      break;
    case "ElementaryTypeName":
      return node.name !== "var" || parentOf(node)?.type !== "FunctionCall";
  }
  return true;
}

// src/solidity/parse/deadline.ts
import { Script, createContext } from "node:vm";
var sandbox = createContext({});
var runTask = new Script("task()");
var MAX_STRETCH = 16;
function runFor(milliseconds, task) {
  sandbox.task = task;
  try {
    return { result: runTask.runInContext(sandbox, { timeout: Math.ceil(milliseconds) }) };
  } catch (error) {
    if (hasCode(error, "ERR_SCRIPT_EXECUTION_TIMEOUT")) return void 0;
    throw error;
  } finally {
    sandbox.task = void 0;
  }
}
function processorMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}
function withDeadline(milliseconds, task, spent = processorMilliseconds) {
  for (let allowed = milliseconds * 1.1; ; ) {
    const start = spent();
    const finished = runFor(allowed, task);
    const used = spent() - start;
    if (finished || used >= milliseconds) return finished?.result;
    allowed *= Math.min(MAX_STRETCH, 2 * milliseconds / used);
  }
}

// src/solidity/parse/soft-keywords.ts
var AS_A_NAME = /(?<![\w$])transient(?![\w$])(?!\s+(?:(?:public|private|internal|override)\s+)*[A-Za-z_$][\w$]*\s*[;=])/g;
var DISGUISE = "tran$ient";
function disguiseNames(code) {
  return code.includes("transient") ? code.replace(AS_A_NAME, () => DISGUISE) : code;
}
function restoreNames(node) {
  for (const [field, value] of Object.entries(node)) {
    if (typeof value === "string") Reflect.set(node, field, value.replaceAll(DISGUISE, "transient"));
    else if (typeof value === "object" && value !== null) restoreNames(value);
  }
}

export {
  linkOf,
  linkTree,
  memoizeOnNode,
  asNode,
  parentOf,
  childrenOf,
  enclosing,
  findAll,
  isWithin,
  startOf,
  endOf,
  withoutParentheses,
  rootOf,
  isAssignment,
  LOOPS,
  conditionOf,
  ParseError,
  regroupAssignment,
  align,
  withDeadline,
  disguiseNames,
  restoreNames
};
