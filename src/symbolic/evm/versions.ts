/** The opcodes that each version of the EVM brought or changed, by the name that solc gives it. Oldest first. */
const CHANGES: [version: string, opcodes: number[]][] = [
  ["homestead", []],
  ["tangerinewhistle", []],
  ["spuriousdragon", []],
  ["byzantium", [0x3d, 0x3e, 0xfa, 0xfd]],
  ["constantinople", [0x1b, 0x1c, 0x1d, 0x3f, 0xf5]],
  ["petersburg", []],
  ["istanbul", [0x46, 0x47]],
  ["berlin", []],
  ["london", [0x48]],
  ["paris", []],
  ["shanghai", [0x5f]],
  ["cancun", [0x49, 0x4a, 0x5c, 0x5d, 0x5e, 0xff]],
  ["prague", []],
  ["osaka", [0x1e]],
];

const positionOf = (version: string): number => CHANGES.findIndex(([name]) => name === version.toLowerCase());

/** A version that is not listed is taken to be later than all. */
export const isBefore = (version: string, other: string): boolean =>
  positionOf(version) >= 0 && positionOf(version) < positionOf(other);

/** The opcodes that came or changed after a version. */
export function foreignOpcodes(version: string): Set<number> {
  return new Set(CHANGES.flatMap(([name, opcodes]) => (isBefore(version, name) ? opcodes : [])));
}
