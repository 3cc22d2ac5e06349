import { bytes32Literal, bytesLiteral, wordLiteral } from "../forge/solidity/literals.js";
import { placeOf } from "../symbolic/terms/hash.js";
import { constant } from "../symbolic/terms/term.js";
import { knownPreimage } from "./names.js";

const NEAR = 1n << 64n;

/** A slot as the Solidity that computes it, such as `keccak256(abi.encode(alice, 3))`, as far as its hashes are known. */
export function slotExpression(slot: bigint): string {
  const place = placeOf(constant(slot));
  const input = place && place.offset.min < NEAR ? knownPreimage(place.root.min) : undefined;
  if (!place || input === undefined) return bytes32Literal(slot);
  const words = (input.match(/.{64}/g) ?? []).map((digits) => {
    const word = BigInt(`0x${digits}`);
    return placeOf(constant(word)) ? slotExpression(word) : wordLiteral(word);
  });
  const isWords = input !== "" && input.length % 64 === 0;
  const hash = `keccak256(${isWords ? `abi.encode(${words.join(", ")})` : bytesLiteral(input)})`;
  return place.offset.min === 0n ? hash : `bytes32(uint256(${hash}) + ${place.offset.min})`;
}
