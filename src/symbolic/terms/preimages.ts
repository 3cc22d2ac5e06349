// Finds what a constant slot is the hash of, by hashing likely inputs. A hit is a fact; a miss assumes nothing.
import { landmarkNear, noteHash, noteSlot } from "./landmarks.js";
import { compute } from "./meaning.js";
import { at, type Term } from "./shape.js";

/** What the sources write out. The likeliest keys of mappings come first. */
export interface Literals {
  numbers: readonly bigint[];
  /** Strings, and the ids of ERC-7201 namespaces. */
  texts: readonly string[];
}

const upTo = (count: number): bigint[] => Array.from({ length: count }, (_, index) => BigInt(index));

const NAMESPACE = /^(?=.*storage)[\w-]+(\.[\w-]+)+$/i;
const SMALLEST_KEYS = upTo(4);
const OTHER_SMALL_KEYS = upTo(257);
/** How many inputs are tried for one form of slot. */
const MOST_GUESSES = 3000;
/** For mappings that no unknown key has been used on: how many variables, and how many keys at each depth. */
const BLIND = { slots: 24, members: 6, keys: 96, nestedKeys: 16 };

/** Slots that code often holds as bare numbers, or that come without their source. */
const WELL_KNOWN = [
  ...["implementation", "admin", "beacon"].map((name) => `eip1967.proxy.${name}`),
  ...["Initializable", "Ownable", "Pausable", "ReentrancyGuard"].map(
    (name) => `openzeppelin.storage.${name}`,
  ),
];

let keys = OTHER_SMALL_KEYS;
let roots: bigint[] = [];
const tried = new Set<string>();

function wordsOfText(bytes: Buffer): bigint[] {
  return Array.from({ length: Math.ceil(bytes.length / 32) }, (_, index) =>
    BigInt(`0x${bytes.subarray(32 * index, 32 * index + 32).toString("hex")}`),
  );
}

/** Notes the slots that are made from strings, as in ERC-1967 and ERC-7201, and keeps the rest for guessing. */
export function offerLiterals({ numbers, texts }: Literals): void {
  const hashes: bigint[] = [];
  const spelled: bigint[] = [];
  for (const text of new Set([...texts, ...WELL_KNOWN])) {
    const bytes = Buffer.from(text);
    const words = wordsOfText(bytes);
    const hash = noteHash({ algorithm: "keccak256", length: bytes.length, words });
    const namespace = noteSlot(hash - 1n) & ~0xffn;
    noteSlot(hash);
    if (NAMESPACE.test(text) && texts.includes(text)) roots.push(namespace, hash);
    if (text.includes(" ")) continue;
    hashes.push(hash);
    if (words.length === 1) spelled.push(at(words, 0) << BigInt(256 - 8 * bytes.length), at(words, 0));
  }
  keys = [...new Set([...SMALLEST_KEYS, ...numbers, ...hashes, ...spelled, ...OTHER_SMALL_KEYS])];
  tried.clear();
}

export function forgetLiterals(): void {
  [keys, roots] = [OTHER_SMALL_KEYS, []];
  tried.clear();
}

const isKey = ({ kind }: Term): boolean => kind !== "constant" && kind !== "hash" && kind !== "sum";

/** The term with a `?` for each key. */
function formOf(term: Term): string {
  if (term.kind === "constant") return String(term.id);
  if (isKey(term)) return `?${term.max}`;
  const detail =
    term.kind === "sum" ? [term.offset, ...term.factors] : term.kind === "hash" ? [term.length] : [];
  return `${term.kind}${detail.join()}(${term.args.map(formOf).join()})`;
}

function valuesOf(term: Term, keysEach: number): bigint[] {
  if (term.kind === "symbol" || isKey(term)) return keys.filter((key) => key <= term.max).slice(0, keysEach);
  const inputs = term.args.reduce<bigint[][]>(
    (heads, arg) => {
      const values = valuesOf(arg, keysEach);
      return heads.flatMap((head) => values.map((value) => [...head, value]));
    },
    [[]],
  );
  return inputs.map((words) =>
    term.kind === "hash"
      ? noteHash({ algorithm: term.algorithm, length: term.length, words })
      : compute(term, words),
  );
}

function guessBlindly(): void {
  const members = roots.flatMap((root) => upTo(BLIND.members).map((member) => root + member));
  const few = keys.slice(0, BLIND.nestedKeys);
  for (const slot of members) {
    noteSlot(slot);
    for (const key of few) noteSlot(key, slot);
  }
  for (const slot of upTo(BLIND.slots)) {
    for (const key of keys.slice(0, BLIND.keys)) noteSlot(key, slot);
    for (const entry of few.map((key) => noteSlot(key, slot))) {
      noteSlot(entry);
      for (const key of few) noteSlot(key, entry);
    }
  }
}

const isFirstTry = (form: string): boolean => !tried.has(form) && tried.add(form).has(form);

/** Looks for what `value` is near the hash of, first among the values that `rival` can have. */
export function guessPreimage(value: bigint, rival: Term): void {
  const form = formOf(rival);
  if (isFirstTry(form)) valuesOf(rival, Math.floor(MOST_GUESSES ** (1 / (form.split("?").length - 1))));
  if (!landmarkNear(value) && isFirstTry("")) guessBlindly();
}
