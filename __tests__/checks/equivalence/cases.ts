import { CALLER_CASES } from "./caller-cases.js";
import { CONTRACT_CASES } from "./contract-cases.js";

export interface Case {
  source: string;
  /** By function: its status, then what is said of it. No other function may be listed. */
  expected: Record<string, string | RegExp>;
  /** The old code keeps its state elsewhere, so a test of the new code does not fit it. */
  movesState?: boolean;
}

const TOKEN =
  "interface Token { function send(address, uint256) external returns (bool); function held() external view returns (uint256); }";

export const CASES: Record<string, Case> = {
  ...CALLER_CASES,
  ...CONTRACT_CASES,
  Aliasing: {
    source: `contract Aliasing { mapping(address => uint256) bal;
      function move(address to, uint256 n) external { «bal[msg.sender] -= n; bal[to] += n;¦uint256 b = bal[to]; bal[msg.sender] -= n; bal[to] = b + n;» }
      function untouched() external view returns (uint256) { return bal[msg.sender]; } }`,
    expected: {
      "Aliasing:move(address,uint256)":
        "refuted: `move(to: msg.sender, n: 1)` leaves `bal[msg.sender]` at `1` before and `2` after, given `bal[msg.sender] = 1`.",
    },
  },
  RevertData: {
    source: `contract RevertData { error Low(uint256 n); function f(uint256 n) external pure { «require(n > 4, "low");¦if (n < 5) revert Low(n);» } }`,
    expected: { "RevertData:f(uint256)": 'proved: Revert data differs: `"low"` before, `Low(0)` after.' },
  },
  LostEvent: {
    source: `contract LostEvent { event Set(address indexed by, int8 n); function f(int8 n) external { «¦if (n != -1)» emit Set(msg.sender, n); } }`,
    expected: {
      "LostEvent:f(int8)": "refuted: `f(-1)` emits `Set(by: msg.sender, n: -1)` before and nothing after.",
    },
  },
  Indirect: {
    source: `uint256 constant CAP = «10¦11»;
      library Lib { function check(uint256 n) internal pure { require(«n != 3¦n < 3 || n > 3»); } }
      contract Indirect { modifier guarded(uint256 n) { Lib.check(n); _; }
        function viaModifier(uint256 n) external guarded(n) {}
        function viaAssembly() external pure returns (uint256 r) { assembly { r := CAP } } }`,
    expected: {
      "Indirect:viaAssembly()": "refuted: `viaAssembly()` returns `10` before and `11` after.",
      "Indirect:viaModifier(uint256)": "proved",
      "Lib:check(uint256)": "proved",
    },
  },
  Operators: {
    source: `type Wad is uint256; using {plus as +} for Wad global;
      function plus(Wad a, Wad b) pure returns (Wad) { «¦unchecked» { return Wad.wrap(Wad.unwrap(a) + Wad.unwrap(b)); } }
      contract Operators { function f(Wad a) external pure returns (Wad) { return a + a; } }`,
    expected: { "Operators:f(uint256)": /^refuted/, "plus(uint256,uint256)": /^refuted/ },
  },
  Override: {
    source: `contract Parent { function fee() internal pure virtual returns (uint256) { return 1; } function f() external pure returns (uint256) { return fee(); } }
      contract Override is Parent { «function fee() internal pure override returns (uint256) { return 2; }¦» }`,
    expected: { "Override:f()": "refuted: `f()` returns `2` before and `1` after." },
  },
  Abstract: {
    source: `abstract contract Abstract { uint8 immutable places; uint256 supply; constructor(string memory, uint8 p) { places = p; }
        function price() public view virtual returns (uint256);
        function unit() external view returns (uint256) { return «uint256(places) * 2¦uint256(places) << 1»; }
        function uri() public view virtual returns (string memory);
        function text() external view returns (uint256) { return bytes(uri()).length «+ 0¦»; }
        function worth() external view returns (uint256) { return price() «+ 0¦»; }
        function half() external view returns (uint256) { return «price() / 2¦(price() + 1) / 2»; }
        function twice() external view returns (uint256) { return price() «+ price()¦* 2»; }
        function _mint(uint256 n) internal { «supply += n¦supply = n + supply»; } }`,
    expected: {
      "Abstract:unit()": "proved",
      "Abstract:worth()": "proved",
      "Abstract:half()": /^refuted: .*, given `derived.price\(\) returns /,
      "Abstract:twice()": /^unknown: .*it makes other use of a function that is left to derived contracts/,
      "Abstract:text()": "unknown: it calls a function that is left to derived contracts to implement",
      "Abstract:_mint(uint256)": "proved",
    },
  },
  Linked: {
    source: `library Far { function bump(uint256 n) public pure returns (uint256) { return n «+ 1¦| 1»; } }
      contract Linked { function f(uint8 n) external pure returns (uint256) { return Far.bump(n); } }`,
    expected: {
      "Linked:f(uint8)": "refuted: `f(1)` returns `2` before and `1` after.",
      "Far:bump(uint256)": /^refuted/,
    },
  },
  Pointers: {
    source: `library Pointers { struct Set { uint256[] items; mapping(uint256 => uint256) at; }
        function add(Set storage set, uint256 n) internal { set.items.push(n); set.at[n] = set.items.length «¦- 1»; }
        function clear(uint256[2] memory pair) internal pure { pair[0] = 0; «pair[1] = 0;¦» }
        function hash(uint256 a) internal pure returns (bytes32 h) { assembly { mstore(0x60, a) h := keccak256(0x60, 32) «mstore(0x60, 0)¦» } } }`,
    expected: {
      "Pointers:add((uint256[],mapping(uint256=>uint256)),uint256)":
        "refuted: `add(0)` leaves `set.at[0]` at `1` before and `0` after.",
      "Pointers:clear(uint256[2])": /^refuted: `clear\(\[0, 1\]\)`/,
      "Pointers:hash(uint256)": /^refuted: .* leaves the zero slot dirty after/,
    },
  },
  Loops: {
    source: `contract Loops { uint256[] xs;
        function open() external view returns (uint256 s) { for (uint256 i; i < xs.length; «i++¦++i») s += xs[i]; }
        function late(uint256 n) external pure returns (uint256 s) { for (uint256 i; i < n; i++) s += «i¦i == 40 ? 0 : i»; }
        function fixedCount(uint256[8] calldata a) external pure returns (uint256 s) { for (uint256 i; i < 8; «i++¦++i») s += a[i]; }
        function fixedLate(uint256[8] calldata a) external pure returns (uint256 s) { for (uint256 i; i < «8¦7»; i++) s += a[i]; }
        function text(bytes «memory¦calldata» b) external pure returns (bytes32) { return keccak256(b); } }`,
    expected: {
      "Loops:open()": "bounded: loops of up to 3 iterations",
      "Loops:late(uint256)": /^refuted: `late\(4\d\)`/,
      "Loops:fixedCount(uint256[8])": "proved",
      "Loops:fixedLate(uint256[8])": /^refuted/,
      "Loops:text(bytes)":
        "bounded: bytes and strings of 0, 1, 31, 32, 33, 64, 65 bytes; also bytes and strings of 300 bytes",
    },
  },
  Moved: {
    source: `contract Moved { «uint128 a; uint256 b; mapping(address => uint64[]) c; uint256 fee; address owner = msg.sender;¦mapping(address => uint64[]) c; uint256 b; uint128 a; uint256 constant fee = 3; address immutable OWNER = msg.sender;»
        function wrong(uint128 n) external { a «+=¦=» n; }
        function same(uint64 n) external { require(msg.sender == «owner¦OWNER»); a += n; b = «b + a¦a + b»; c[msg.sender].push(n); }
        function fixedNow() external view returns (uint256) { return fee; } }`,
    movesState: true,
    expected: {
      "Moved:wrong(uint128)": "refuted: `wrong(0)` leaves `a` at `1` before and `0` after, given `a = 1`.",
      "Moved:same(uint64)": "proved",
      "Moved:fixedNow()": "refuted: `fixedNow()` returns `0` before and `3` after.",
    },
  },
  Narrowed: {
    source: `contract Narrowed { «uint256¦uint128» n; function f() external { n += 1; } }`,
    expected: { "Narrowed:f()": /^unknown: .*`n`/ },
  },
  Namespace: {
    source: `contract Namespace { struct S { «uint256 a; uint256 b;¦uint256 b; uint256 a;» }
        function s() private pure returns (S storage r) { bytes32 at = keccak256("space"); assembly { r.slot := at } }
        function f(uint256 n) external { s().a = n; } }`,
    expected: { "Namespace:f(uint256)": /^unknown: the layout of `S` changed/ },
  },
  Renamed: {
    source: `contract Renamed { address «boss¦owner»; uint256 gap; bool on;
        function f(address to) external { «boss = to;¦assembly { sstore(owner.slot, to) }» «on = true;¦if (!on) on = true;» } }`,
    expected: { "Renamed:f(address)": "proved" },
  },
  Reordered: {
    source: `${TOKEN} contract Reordered { uint256 owed; function f(Token t) external { «owed = 0; t.send(msg.sender, 1);¦t.send(msg.sender, 1); owed = 0;» } }`,
    expected: {
      "Reordered:f(address)":
        /^refuted: .* calls `bob.send\(msg.sender, 1\)` while `owed` is `0` before and `1` after/,
    },
  },
  Callee: {
    source: `${TOKEN} contract Sweeper { function f(Token t, uint256 n) external { t.send(msg.sender, «n¦n | 1»); } }`,
    expected: {
      "Sweeper:f(address,uint256)":
        /calls `bob.send\(msg.sender, 0\)` before and `bob.send\(msg.sender, 1\)` after/,
    },
  },
  Answers: {
    source: `${TOKEN} contract Answers { Token immutable t = Token(msg.sender);
        function f() external returns (uint256) { uint256 was = t.held(); t.send(msg.sender, 1); «return t.held() - was;¦return t.held();» } }`,
    movesState: true,
    expected: { "Answers:f()": /^refuted: .*, given .*`t = bob`/ },
  },
  Reentry: {
    source: `${TOKEN} contract Reentry { uint256 total; Token token = Token(msg.sender); function set(uint256 n) external { total = n; }
        function stale() external returns (uint256 r) { «¦r = total;» token.send(msg.sender, 1); «r = total;¦» }
        function cached() external { «token.send(msg.sender, 1); token¦Token t = token; t.send(msg.sender, 1); t».send(msg.sender, 2); }
        function bubbles(address to) external { (bool ok, bytes memory r) = to.call(""); if («!ok¦ok == false») assembly { revert(add(r, 32), mload(r)) } } }`,
    expected: {
      "Reentry:stale()": "unknown: it differs if a callee calls back and changes `total`",
      "Reentry:cached()": "proved",
      "Reentry:bubbles(address)": "proved",
    },
  },
  Stipend: {
    source: `contract Stipend { uint256 paid; function f(uint8 n) external { «paid = n;¦» payable(msg.sender).transfer(n); «¦paid = n;» } }`,
    expected: { "Stipend:f(uint8)": /^refuted: .* while `paid` is/ },
  },
  Transient: {
    source: `contract Transient { function f() external { assembly { if «tload(0)¦gt(tload(0), 1)» { revert(0, 0) } } } }`,
    expected: {
      "Transient:f()": "refuted: `f()` reverts before and succeeds after, given `transient[0] = 1`.",
    },
  },
  Block: {
    source: `contract Block { function f() external payable returns (bool) { return block.timestamp «>¦>=» 1000 && msg.value == 7 && block.chainid == 5 && tx.origin != msg.sender; } }`,
    expected: { "Block:f()": /^refuted: .*`block.timestamp = 1000`/ },
  },
  Signature: {
    source: `contract Signature { function f(bytes32 h, uint8 v, bytes32 r, bytes32 s, address who) external pure { require(ecrecover(h, v, r, s) == who «&& who != address(0)¦»); } }`,
    expected: { "Signature:f(bytes32,uint8,bytes32,bytes32,address)": /^refuted/ },
  },
  Gas: {
    source: `contract Gas { function f() external view returns (uint256) { return gasleft() «¦+ 0»; } function g() external view { require(gasleft() > «5000¦6000»); } }`,
    expected: { "Gas:f()": /^unknown: .*`gasleft\(\)`/, "Gas:g()": /^unknown: .*`gasleft\(\)`/ },
  },
  Preimage: {
    source: `contract Preimage { function f(uint256 n) external pure returns (bool) { return «false¦keccak256(abi.encode(n)) == bytes32(uint256(7) << 240)»; } }`,
    expected: { "Preimage:f(uint256)": /^unknown: it turns on the value of a hash/ },
  },
  Folded: {
    source: `contract Folded { mapping(uint256 => uint256) m; function f(uint256 k) external returns (uint256 r) { «m[k] = 1; r = m[77777];¦r = m[77777]; m[k] = 1;» } }`,
    expected: { "Folded:f(uint256)": "refuted: `f(77777)` returns `1` before and `0` after." },
  },
  Fallback: {
    source: `contract Fallback { uint256 n; receive() external payable { n «+= msg.value¦= msg.value»; } fallback() external { n «+= 1¦++»; } }`,
    expected: {
      "Fallback:receive()": /^refuted/,
      "Fallback:fallback()": "bounded: calldata of 1, 4, 36, 68 bytes; also calldata of 300 bytes",
    },
  },
  NewLimit: {
    source: `contract NewLimit { «¦uint256 limit = 1000; uint256 cap;» function f(uint256 n) external view { «¦require(n <= limit);» } function g(uint256 n) external view { «¦require(n <= cap);» } }`,
    expected: {
      "NewLimit:constructor": /^refuted: .* leaves `limit` at `0` before and `1000` after/,
      "NewLimit:f(uint256)": "refuted: `f(1001)` succeeds before and reverts after, given `limit = 1000`.",
      "NewLimit:g(uint256)": "refuted: `g(1)` succeeds before and reverts after, given `cap = 0`.",
    },
  },
  Padding: {
    source: `contract Padding { enum Kind { A, B «¦, C» } address owner; Kind kind; «¦bool paused;»
        function f(address to) external { «owner = to;¦if (owner != to) owner = to;» if (kind == Kind.B) kind = Kind.A; } }`,
    expected: { "Padding:f(address)": "proved" },
  },
  SameCode: {
    source: `contract SameCode { function f(uint256[] calldata xs) external pure returns (uint256 «s¦sum») { for (uint256 i; i < xs.length; i++) «s¦sum» += xs[i]; } }`,
    expected: { "SameCode:f(uint256[])": "proved" },
  },
  SelfCall: {
    source: `contract SelfCall { function f() external view { require(«false¦msg.sender == address(this)»); } }`,
    expected: {
      "SelfCall:f()": "refuted: `f()` reverts before and succeeds after, given `msg.sender = address(this)`.",
    },
  },
  Factory: {
    source: `contract Child { constructor(uint256) {} } contract Factory { function f(uint8 n) external returns (Child) { return new Child(«n¦uint256(n) % 300»); } }`,
    expected: { "Factory:f(uint8)": "proved" },
  },
};
