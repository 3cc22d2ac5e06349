import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  fingerprintOf,
  footprintOf,
  homeOf,
  idOf,
  needsWrapper
} from "./chunk-2OAIUCQ4.js";
import {
  changedDeclarations
} from "./chunk-6MMDXL5V.js";
import "./chunk-EEFROY3I.js";
import "./chunk-RXAMWUVX.js";
import "./chunk-ONLN3QOY.js";
import "./chunk-IGRPVXBS.js";
import {
  pathFilter
} from "./chunk-ZDEMP6MD.js";
import "./chunk-5ECWY37E.js";
import "./chunk-X2OZJ5YZ.js";
import "./chunk-OH24K5ET.js";
import "./chunk-7OS3SMS2.js";
import "./chunk-TIQAINNR.js";
import "./chunk-AYIX7RI3.js";
import "./chunk-JXJ2CHSR.js";
import "./chunk-35PUR3DK.js";
import "./chunk-RNFZID4C.js";
import "./chunk-IS5T7ZAI.js";
import {
  abiSignature,
  entryPointsOf,
  functionsOf,
  heirsOf,
  linearize,
  stateVariablesOf
} from "./chunk-VO3RDUUE.js";
import {
  callablesIn,
  canonicalText,
  contractAround,
  contractsIn,
  isEntryPoint
} from "./chunk-R644BEK4.js";
import "./chunk-DGHPDZ6R.js";
import "./chunk-T33RERRH.js";
import "./chunk-5KWNWU3C.js";
import "./chunk-LZQXQOPJ.js";

// src/checks/equivalence/select/changed.ts
var isInternal = (callable) => callable.form === "function" && callable.visibility === "internal" && callable.body !== void 0;
function externalsOf(contract) {
  const getters = stateVariablesOf(contract).filter(({ visibility }) => visibility === "public");
  return [...entryPointsOf(contract), ...contract.form === "library" ? [] : getters];
}
var constructionOf = (contract) => [
  ...functionsOf(contract).flatMap(
    (entry) => entry.form === "constructor" ? [fingerprintOf({ contract, entry })] : []
  ),
  ...stateVariablesOf(contract).flatMap(
    ({ initialValue, mutability }) => initialValue && mutability !== "constant" ? [canonicalText(initialValue)] : []
  ),
  ...linearize(contract).flatMap(
    ({ node }) => node.baseContracts.flatMap((base) => base.arguments.map(canonicalText))
  )
];
var Selector = class {
  constructor(declarations) {
    this.declarations = declarations;
  }
  declarations;
  selection = { pairs: [], gaps: [] };
  /** A contract that moved to another file is still the only one of its name. */
  formerly(contract) {
    const { base, head } = this.declarations;
    const isNamesake = ({ name }) => name === contract.name;
    const vanished = base.contracts.filter(
      (old) => isNamesake(old) && !head.contracts.some((now) => isNamesake(now) && now.file.path === old.file.path)
    );
    return this.declarations.counterpart(contract) ?? (vanished.length === 1 ? vanished[0] : void 0);
  }
  changedPairs(entries, contracts) {
    return entries.after.flatMap((entry) => {
      const alike = entries.before.filter((old2) => abiSignature(old2) === abiSignature(entry));
      const old = alike.length === 1 ? alike[0] : alike.find((each) => each === this.declarations.counterpart(entry));
      if (!old) return [];
      const pair = {
        before: { contract: contracts.before, entry: old },
        after: { contract: contracts.after, entry }
      };
      return fingerprintOf(pair.before) === fingerprintOf(pair.after) ? [] : [pair];
    });
  }
  /** An abstract contract is listed for the changes that it makes, not for those that it passes on. */
  isOwnChange({ after }, contract) {
    const owner = contractAround(after.entry.node);
    if (contract.form !== "abstract" || !owner || owner === contract) return true;
    const { workspace } = contract.file.program;
    const isListed = workspace.roleOf("", owner.file.path) === "production";
    return !isListed || fingerprintOf(after) !== fingerprintOf({ ...after, contract: owner });
  }
  addContract(after) {
    const before = after.form === "interface" ? void 0 : this.formerly(after);
    if (!before) return;
    const entries = { before: externalsOf(before), after: externalsOf(after) };
    const internals = {
      before: functionsOf(before).filter(isInternal),
      after: after.callables.filter(isInternal)
    };
    const pairs = [
      ...this.changedPairs(entries, { before, after }),
      ...this.changedPairs(internals, { before, after })
    ];
    this.selection.pairs.push(...pairs.filter((pair) => this.isOwnChange(pair, after)));
    const file = after.file.path;
    const kept = new Set(entries.after.map(abiSignature));
    for (const entry of entries.before.filter((old) => !kept.has(abiSignature(old)))) {
      this.selection.gaps.push({
        subject: idOf({ contract: after, entry }),
        file,
        reason: "the function is gone"
      });
    }
    if (constructionOf(before).join() !== constructionOf(after).join()) {
      this.selection.gaps.push({
        subject: `${file}:${after.name}:constructor`,
        file,
        reason: "constructors and initial values are not compared"
      });
    }
  }
  addFreeFunctions(file) {
    const after = callablesIn(file).filter((callable) => !contractAround(callable.node));
    const before = after.flatMap((callable) => this.declarations.counterpart(callable) ?? []);
    this.selection.pairs.push(...this.changedPairs({ before, after }, {}));
  }
};
function withoutCoveredInternals(pairs) {
  const isHelper = ({ contract, entry }) => entry.kind === "callable" && !isEntryPoint(entry) && contract !== void 0 && contract.form !== "library";
  return pairs.filter(({ after: subject }) => {
    if (!isHelper(subject) || !subject.contract) return true;
    const heirs = heirsOf(subject.contract);
    const users = pairs.filter(
      ({ after }) => !isHelper(after) && heirs.some((heir) => heir === after.contract)
    );
    const isReached = users.some(({ after }) => footprintOf(after).has(subject.entry));
    return !isReached && (subject.contract.form === "abstract" || heirs.length > 1);
  });
}
async function selectChanged(context) {
  const { change, config, project } = context;
  const declarations = await context.shared(changedDeclarations);
  const { head } = declarations;
  const isAllowed = pathFilter(config, project);
  const own = new Set(
    head.workspace.filesIn(project).filter((path) => head.workspace.roleOf(project, path) === "production" && isAllowed(path))
  );
  const isChanged = (path) => change.files.some((file) => file.path === path || path.startsWith(`${file.path}/`));
  const selector = new Selector(declarations);
  for (const path of [...head.withImporters([...head.files.keys()].filter(isChanged))].filter((each) => own.has(each)).sort()) {
    const file = head.files.get(path);
    for (const contract of file ? contractsIn(file) : []) selector.addContract(contract);
    if (file) selector.addFreeFunctions(file);
  }
  const { pairs, gaps } = selector.selection;
  for (const { path, cause } of [...head.problems.values(), ...declarations.base.problems.values()]) {
    if (isChanged(path) && own.has(path))
      gaps.push({ subject: path, file: path, reason: `it could not be read: ${cause}` });
  }
  const rank = ({ after }) => Number(!isChanged(homeOf(after).path)) * 2 + Number(needsWrapper(after));
  return { pairs: withoutCoveredInternals(pairs).toSorted((a, b) => rank(a) - rank(b)), gaps };
}
export {
  selectChanged
};
