import { solidity } from "../../support/forge.js";

/** One file before and after. In `after`, the line that must be reported ends in `// !`. */
export interface Case {
  before: string;
  after: string;
  /** Part of the finding's message. Without it, the change is safe. */
  says?: string;
  /** Why OpenZeppelin's verdict is the opposite one. */
  unlikeOpenZeppelin?: string;
}

export const INITIALIZABLE = solidity(`abstract contract Initializable {
    bool private _initialized;
    modifier initializer() { require(!_initialized); _initialized = true; _; }
}`);

/** `Initializable` fills the first byte of slot 0. */
export const vault = (members: string, above = "", parents = "") =>
  solidity(`import {Initializable} from "./Initializable.sol";
${above}
contract Vault is Initializable${parents} {
${members}
function initialize() external initializer {}
}`);

const edit = (before: string, after: string, says?: string): Case => ({
  before: vault(before),
  after: vault(after),
  says,
});

const editAbove = (members: string, before: string, after: string, says?: string): Case => ({
  before: vault(members, before),
  after: vault(members, after),
  says,
});

const editParent = (before: string, after: string, says?: string): Case => {
  const withParent = (members: string) =>
    vault("uint256 total;", `abstract contract Fees {\n${members}\n}`, ", Fees");
  return { before: withParent(before), after: withParent(after), says };
};

const SLOT = (id: string) =>
  `keccak256(abi.encode(uint256(keccak256("${id}")) - 1)) & ~bytes32(uint256(0xff))`;

const namespace = (
  members: string,
  { id = "acme.main", slot = id, tag = "", constant = "" } = {} as Record<string, string>,
) =>
  `/// @custom:storage-location erc7201:${id}
struct Main {${tag}
${members}
}
bytes32 private constant MAIN = ${SLOT(slot)};${constant}
function main() private pure returns (Main storage $) { bytes32 slot = MAIN; assembly { $.slot := slot } }`;

const USERS = "mapping(address => User) users;";
const TWO_PARENTS = "abstract contract A { uint256 a; }\nabstract contract B { uint256 b; }";
const NAMESAKES = "abstract contract A { uint256 private x; }\nabstract contract B { uint256 private x; }";
const diamond = (members: string) => `library Books {
struct Layout {
${members}
}
function get() internal pure returns (Layout storage l) { bytes32 at = keccak256("acme.books"); assembly { l.slot := at } }
}`;
const UNSEEN = "it does not read where the code puts a struct";

export const CASES: Record<string, Case> = {
  "appending a variable": edit("uint256 a;", "uint256 a; address b;"),
  "renaming a variable": {
    ...edit("uint256 a; uint256 b;", "uint256 first; uint256 second;"),
    unlikeOpenZeppelin: "it asks for a tag",
  },
  "a rename that a tag explains": edit("uint256 a;", "/// @custom:oz-renamed-from a\nuint256 b;"),
  "adding constants and immutables": edit(
    "uint256 a;",
    "uint256 constant K = 1; uint256 immutable i = 2; uint256 a;",
  ),
  "an address that becomes a contract": {
    before: vault("address token;"),
    after: vault("IToken token;", "interface IToken {}"),
  },
  "filling the padding of a slot": edit(
    "uint256 a; address b; uint256 c;",
    "uint256 a; address b; uint64 fee; uint256 c;",
  ),
  "inserting a variable": edit(
    "uint256 a; uint256 b; uint256 c;",
    "uint256 a;\nuint256 fee; // !\nuint256 b; uint256 c;",
    "inserting `fee` moves `b` from slot 2 to slot 3, with 1 more variable moved",
  ),
  "packing variables to save gas": edit(
    "uint256 x;\nuint128 a;\nuint256 b;\nuint128 c;",
    "uint256 x;\nuint128 a;\nuint128 c; // !\nuint256 b;",
    "moves `c` from slot 4 to slot 2, byte 16",
  ),
  "swapping two variables of one type": edit(
    "uint256 a;\nuint256 b;",
    "uint256 b; // !\nuint256 a;",
    "moves `a` from slot 1 to slot 2",
  ),
  "retyping a variable": edit(
    "uint256 x; uint256 a;",
    "uint256 x;\nint256 a; // !",
    "from `uint256` to `int256`",
  ),
  "removing the last variable": {
    before: vault("uint256 a; uint256 b;"),
    after: vault("uint256 a;").replace("Initializable {", "Initializable { // !"),
    says: "`b` is removed from slot 2",
  },
  "making a variable constant": edit(
    "uint256 a; uint256 b;",
    "uint256 constant a = 1;\nuint256 b; // !",
    "`a` is removed from slot 1",
  ),
  "a retype that a tag vouches for": edit(
    "uint256 x; bool a;",
    "uint256 x;\n/// @custom:oz-retyped-from bool\nuint8 a;",
  ),
  "another key for a mapping": edit(
    "mapping(address => uint256) m;",
    "mapping(bytes20 => uint256) m; // !",
    "to `mapping(bytes20 => uint256)`",
  ),
  "a shorter array": edit("uint256[3] a;", "uint256[2] a; // !", "from `uint256[3]` to `uint256[2]`"),
  "a fixed array made dynamic": edit("uint256[1] a;", "uint256[] a; // !", "to `uint256[]`"),
  "a longer array, through a constant": edit(
    "uint256 constant N = 2;\nuint256[N] a; uint256 b;",
    "uint256 constant N = 3; // !\nuint256[N] a; uint256 b;",
    "resizing `a` moves `b`",
  ),

  "appending to a parent": editParent(
    "uint256 fee;",
    "uint256 fee;\nuint256 cap; // !",
    "inserting `cap` moves `total`",
  ),
  "using a gap": editParent(
    "uint256 fee; uint256[49] __gap;",
    "uint256 fee; uint128 a; uint128 b; uint256[48] __gap;",
  ),
  "using a whole gap": editParent("uint256 fee; uint256[1] __gap;", "uint256 fee; uint256 cap;"),
  "forgetting to shrink a gap": editParent(
    "uint256 fee;\nuint256[49] __gap;",
    "uint256 fee;\nuint256 cap; // !\nuint256[49] __gap;",
    "Give `__gap` a length of 48",
  ),
  "shrinking a gap for a variable that packs": editParent(
    "uint256 x; uint128 fee;\nuint256[49] __gap;",
    "uint256 x; uint128 fee;\nuint128 cap;\nuint256[48] __gap; // !",
    "Give `__gap` a length of 49",
  ),
  "shrinking a gap by more than was taken": editParent(
    "uint256 x; uint128 a;\nuint256[49] __gap;",
    "uint256 x; uint128 a;\nuint128 b;\naddress c;\nuint256[47] __gap; // !",
    "`__gap` shrank by 2 where 1 slot was taken, which moves",
  ),
  "filling padding and a slot without shrinking the gap": editParent(
    "uint256 x; uint128 a;\nuint256[49] __gap;",
    "uint256 x; uint128 a;\nuint128 b;\naddress c; // !\nuint256[49] __gap;",
    "inserting `c` moves",
  ),
  "a last gap that is not shrunk": edit(
    "uint256 a;\nuint256[9] __gap;",
    "uint256 a;\nuint256 b; // !\nuint256[9] __gap;",
    "`__gap` ends 1 slot later than it did",
  ),
  "reordering parents": {
    before: vault("", TWO_PARENTS, ", A, B"),
    after: vault("", TWO_PARENTS, ", B, A").replace("B, A {", "B, A { // !"),
    says: "Restore the order of the parents",
  },
  "reordering parents whose variables share a name": {
    before: vault("", NAMESAKES, ", A, B"),
    after: vault("", NAMESAKES, ", B, A").replace("B, A {", "B, A { // !"),
    says: "Restore the order of the parents",
    unlikeOpenZeppelin: "it goes by names alone",
  },
  "a new parent with storage": {
    before: vault("uint256 total;", TWO_PARENTS, ", A"),
    after: vault("uint256 total;", TWO_PARENTS, ", A, B").replace("A, B {", "A, B { // !"),
    says: "inserting `b` moves `total`",
  },
  "moving a variable into a parent": {
    before: vault("uint256 fee; uint256 total;"),
    after: vault("uint256 total;", "abstract contract Fees { uint256 fee; }", ", Fees"),
  },

  "appending to a struct in a mapping": editAbove(
    USERS,
    "struct User { uint256 a; }",
    "struct User { uint256 a; uint256 b; }",
  ),
  "renaming a struct": {
    before: vault(USERS, "struct User { uint256 a; }"),
    after: vault("mapping(address => Account) users;", "struct Account { uint256 a; }"),
  },
  "inserting into a struct in a mapping": editAbove(
    USERS,
    "struct User {\nuint256 a;\n}",
    "struct User {\nuint256 b; // !\nuint256 a;\n}",
    "in `users[…]`, inserting `User.b` moves `User.a` from slot 0 to slot 1",
  ),
  "a struct that contains itself": editAbove(
    USERS,
    "struct User {\nmapping(uint256 => User) heirs;\nuint256 a;\n}",
    "struct User {\nmapping(uint256 => User) heirs;\nuint128 a; // !\n}",
    "`User.a` in slot 1 changes",
  ),
  "growing a struct in an array": editAbove(
    "mapping(address => User[]) users;",
    "struct User {\nuint256 a;\n}",
    "struct User {\nuint256 a;\nuint256 b; // !\n}",
    "takes 2 slots in place of 1 slot",
  ),
  "filling the padding of a struct in an array": {
    ...editAbove("User[] users;", "struct User { uint128 a; }", "struct User { uint128 a; uint128 b; }"),
    unlikeOpenZeppelin: "it refuses any new member there",
  },
  "growing a struct before another variable": editAbove(
    "User user; uint256 total;",
    "struct User {\nuint256 a;\n}",
    "struct User { // !\nuint256 a;\nuint256 b;\n}",
    "resizing `user` moves `total`",
  ),

  "appending to an enum": editAbove("State s;", "enum State { A, B }", "enum State { A, B, C }"),
  "renaming an enum's member": {
    ...editAbove("State s;", "enum State { A, B }", "enum State { A, Open }"),
    unlikeOpenZeppelin: "it takes a renamed member for a replaced one",
  },
  "inserting into an enum": editAbove(
    "mapping(uint256 => State) s;",
    "enum State { A, B }",
    "enum State { A, C, B } // !",
    "`State.B`, stored in `s[…]`, is read as `State.C`",
  ),
  "dropping an enum's last member": editAbove(
    "State s;",
    "enum State { A, B }",
    "enum State { A } // !",
    "no longer a valid value",
  ),
  "a value type over another type": {
    ...editAbove(
      "uint256 x; Price p;",
      "type Price is uint128;",
      "type Price is int128; // !",
      "from `Price (uint128)` to `Price (int128)`",
    ),
    unlikeOpenZeppelin: "it compares only the sizes of value types",
  },
  "wrapping a number in a value type": {
    before: vault("uint256 p;"),
    after: vault("Price p;", "type Price is uint256;"),
    unlikeOpenZeppelin: "it does not look through a value type",
  },

  "appending to a namespace": edit(namespace("uint256 a;"), namespace("uint256 a; uint256 b;")),
  "adding a namespace": edit("uint256 a;", `${namespace("uint256 b;")} uint256 a;`),
  "inserting into a namespace": edit(
    namespace("uint256 a;"),
    namespace("uint256 b; // !\nuint256 a;"),
    "in the namespace `erc7201:acme.main`, inserting `Main.b` moves `Main.a`",
  ),
  "another id for a namespace": edit(
    namespace("uint256 a;"),
    namespace("uint256 a;", { id: "acme.next", constant: " // !" }),
    "the namespace `erc7201:acme.main` moves from slot 0x",
  ),
  "another id over the same slot": edit(
    namespace("uint256 a;"),
    namespace("uint256 a;", { id: "acme.next", slot: "acme.main", tag: " // !" }),
    "names a slot that the code does not use",
  ),
  "another slot under the same id": {
    ...edit(
      namespace("uint256 a;"),
      namespace("uint256 a;", { slot: "acme.next", constant: " // !" }),
      "moves from slot 0x",
    ),
    unlikeOpenZeppelin: UNSEEN,
  },
  "removing a namespace": {
    before: vault(namespace("uint256 a;")),
    after: vault("").replace("Initializable {", "Initializable { // !"),
    says: "the namespace `erc7201:acme.main` is removed",
  },
  "reordering a library's diamond storage": {
    ...editAbove(
      "function f() external { Books.get().a = 1; }",
      diamond("uint256 a;\nuint256 b;"),
      diamond("uint256 b; // !\nuint256 a;"),
      "in the storage of `Layout`",
    ),
    unlikeOpenZeppelin: UNSEEN,
  },
};
