import type { JsonFragment } from "ethers/abi";
import * as z from "zod";
import { readArtifact, readSourceNumbers, type CompiledContract } from "./artifacts.js";

const ranges = z.array(z.object({ start: z.number(), length: z.number() }));
const bytecode = z
  .object({
    object: z.string(),
    sourceMap: z.string().default(""),
    linkReferences: z.record(z.string(), z.record(z.string(), ranges)).default({}),
    immutableReferences: z.record(z.string(), ranges).default({}),
  })
  .prefault({ object: "" });
const artifact = z.object({
  abi: z.array(z.custom<JsonFragment>()).default([]),
  bytecode,
  deployedBytecode: bytecode,
  methodIdentifiers: z.record(z.string(), z.string()).default({}),
});

export interface Bytecode {
  /** Hex without `0x`, with zeros where a library's address belongs. */
  hex: string;
  sourceMap: string;
  /** Byte offsets of the addresses, by the library's id. */
  links: Map<string, number[]>;
  /** Byte offsets of each immutable. */
  immutables: number[][];
  /** The byte ranges that differ between deployments. */
  variable: { start: number; length: number }[];
}

export interface CatalogueEntry {
  /** `path:Contract`, with the path relative to the Foundry project. */
  id: string;
  name: string;
  abi: JsonFragment[];
  /** Signatures by selector, which is hex without `0x`. */
  signatures: Map<string, string>;
  init: Bytecode;
  runtime: Bytecode;
}

function toBytecode(raw: z.infer<typeof bytecode>): Bytecode {
  const links = Object.entries(raw.linkReferences).flatMap(([file, libraries]) =>
    Object.entries(libraries).map(([name, places]) => [`${file}:${name}`, places] as const),
  );
  return {
    hex: raw.object.replace(/^0x/, "").replaceAll(/__.{36}__/g, "0".repeat(40)),
    sourceMap: raw.sourceMap,
    links: new Map(links.map(([id, places]) => [id, places.map(({ start }) => start)])),
    immutables: Object.values(raw.immutableReferences).map((places) => places.map(({ start }) => start)),
    variable: [...links.flatMap(([, places]) => places), ...Object.values(raw.immutableReferences).flat()],
  };
}

/** A library starts by pushing its own address, which is filled in when it is deployed. */
const OWN_ADDRESS = `73${"0".repeat(40)}`;

/** A library with no public function is compiled into its users, and never deployed. */
export function isDeployable({ runtime, signatures }: CatalogueEntry): boolean {
  return runtime.hex !== "" && !(runtime.hex.startsWith(OWN_ADDRESS) && signatures.size === 0);
}

export function isDeploymentOf({ hex, variable }: Bytecode, deployed: string): boolean {
  if (hex.length !== deployed.length) return false;
  const masked = Buffer.from(deployed, "hex");
  for (const { start, length } of variable) masked.fill(0, start, start + length);
  if (hex.startsWith(OWN_ADDRESS)) masked.fill(0, 1, 21);
  return masked.toString("hex") === hex;
}

/** Like `isDeploymentOf`, for code that may have a constructor's arguments after it. */
export function runsCodeOf(bytecode: Bytecode, running: string): boolean {
  return bytecode.hex !== "" && isDeploymentOf(bytecode, running.slice(0, bytecode.hex.length));
}

/** The contracts of a build with their ABIs and code, each read when first asked for. */
export class Catalogue {
  private readonly built: Map<string, CompiledContract>;
  private readonly everyVersion: CompiledContract[];
  private readonly entries = new Map<CompiledContract, CatalogueEntry>();
  private readonly origins = new Map<CatalogueEntry, CompiledContract>();
  private readonly sourceNumbers = new Map<string, Map<number, string>>();

  constructor(contracts: readonly CompiledContract[]) {
    this.built = new Map(contracts.map((contract) => [contract.id, contract]));
    this.everyVersion = contracts.flatMap((contract) => [contract, ...contract.variants]);
  }

  get(id: string): CatalogueEntry | undefined {
    const contract = this.built.get(id);
    return contract && this.read(contract);
  }

  private read(contract: CompiledContract): CatalogueEntry {
    const known = this.entries.get(contract);
    if (known) return known;
    const { id } = contract;
    const parsed = readArtifact(contract, artifact);
    const entry = {
      id,
      name: id.slice(id.lastIndexOf(":") + 1),
      abi: parsed.abi,
      signatures: new Map(
        Object.entries(parsed.methodIdentifiers).map(([text, selector]) => [selector, text]),
      ),
      init: toBytecode(parsed.bytecode),
      runtime: toBytecode(parsed.deployedBytecode),
    };
    this.entries.set(contract, entry);
    this.origins.set(entry, contract);
    return entry;
  }

  all(name = /(?:)/): CatalogueEntry[] {
    return [...this.built.keys()].flatMap(
      (id) => (name.test(id.slice(id.lastIndexOf(":") + 1)) && this.get(id)) || [],
    );
  }

  /** By `Contract` or `path:Contract`, as tests name them. */
  named(name: string): CatalogueEntry | undefined {
    return this.get([...this.built.keys()].find((id) => id === name || id.endsWith(`:${name}`)) ?? "");
  }

  /** The contract whose runtime code this is, under whichever compiler and profile. */
  identify(code: string): CatalogueEntry | undefined {
    const deployed = code.replace(/^0x/, "");
    const found =
      deployed === ""
        ? undefined
        : this.everyVersion.find((each) => isDeploymentOf(this.read(each).runtime, deployed));
    return found && this.read(found);
  }

  /** The files that a contract's source maps refer to, by number. */
  sourcesOf(entry: CatalogueEntry): Map<number, string> {
    const contract = this.origins.get(entry) ?? this.built.get(entry.id);
    if (!contract) return new Map();
    const numbers = this.sourceNumbers.get(contract.buildInfoPath) ?? readSourceNumbers(contract);
    this.sourceNumbers.set(contract.buildInfoPath, numbers);
    return numbers;
  }
}
