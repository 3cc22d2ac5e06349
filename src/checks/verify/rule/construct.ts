// Runs the verified contract's constructor, from empty storage.
import type { Span } from "../../../cvl/ast.js";
import { notSupported } from "../../../cvl/meaning/unsupported.js";
import { scalar, termOf, type Struct, type Value } from "../../../cvl/meaning/values.js";
import { Code } from "../../../symbolic/evm/code.js";
import { isStream, partOf } from "../../../symbolic/evm/data.js";
import { withAccount } from "../../../symbolic/evm/world.js";
import { bytesOfHex, wordOfBytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { withCodeSize } from "../chain/accounts.js";
import { asMany, encode, fewLengths } from "../chain/abi.js";
import { Location } from "../chain/location.js";
import { typesOf } from "../chain/methods.js";
import type { Session } from "./session.js";

/** A link says what the constructor was given, so a run in which it stored anything else is dropped. */
function keepLinks({ execution: { run, accounts, verified } }: Session, node: Span): void {
  for (const { path } of accounts.links.filter(
    ({ owner, path }) => owner === verified && !path.includes("["),
  )) {
    const linked = (own: Term): Term => {
      const target = accounts.linked(verified, { path, keys: [] }, own);
      run.assume("given", node, eq(own, target));
      return target;
    };
    const key = `${verified.name}.${path}`;
    const immutable = accounts.immutables.get(key);
    if (immutable) accounts.immutables.set(key, linked(immutable));
    else {
      const root = new Location(accounts.storageOf(verified).storage, run.state.world);
      const location = path.split(".").reduce((outer, name) => outer.step(name), root);
      run.update({ world: location.holding(scalar(linked(termOf(location.value)))) });
    }
  }
}

export async function construct(
  session: Session,
  node: Span,
  env: Struct,
  values: readonly Value[],
): Promise<void> {
  const { run, accounts, verified: contract, approach } = session.execution;
  const { address, constructorMethod: method, immutables, creation } = contract;
  const { value } = await session.transactions.send({
    ...{ node, contract, method, env, values, mayRevert: false, isIdle: false },
    input: (path) => encode(values, typesOf(method.inputs), fewLengths(path, approach.mostItems)),
    prepare: (world, input) =>
      withCodeSize(
        withAccount(world, address, { code: new Code([...bytesOfHex(creation.hex), ...input]) }),
        accounts.addressOf(contract),
        ZERO,
      ),
    read(output) {
      if (isStream(output) || 2 * output.length !== contract.runtime.hex.length)
        notSupported("a constructor that deploys other code than its contract's");
      return {
        kind: "tuple",
        items: immutables.map(({ starts: [start = 0] }) => scalar(wordOfBytes(partOf(output, start, 32)))),
      };
    },
  });
  for (const [index, word] of asMany(value).entries())
    accounts.immutables.set(`${contract.name}.${immutables[index]?.name ?? ""}`, termOf(word));
  keepLinks(session, node);
  const world = withAccount(run.state.world, address, { code: accounts.codeOf(contract) });
  run.update({
    world: withCodeSize(world, accounts.addressOf(contract), constant(contract.runtime.hex.length / 2)),
  });
}
