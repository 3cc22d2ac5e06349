/** Declarations that many cases need. They follow the case, so that its lines keep their numbers. */
const COMMON = `
interface IERC20 {
  function transfer(address to, uint256 amount) external returns (bool);
  function transferFrom(address from, address to, uint256 amount) external returns (bool);
  function balanceOf(address account) external view returns (uint256);
  function permit(address owner, address spender, uint256 amount, bytes calldata signature) external;
}
interface IHook {
  function run(uint256 id) external;
  function describe() external returns (string memory);
  function price() external view returns (uint256);
  function allows(address account) external view returns (bool);
  function demand(address account) external view;
}
abstract contract Base {
  address owner = msg.sender;
  uint256 private status = 1;
  modifier onlyOwner() { require(msg.sender == owner); _; }
  modifier lock() { require(status == 1); status = 2; _; status = 1; }
}
`;

type Tag = (parts: TemplateStringsArray, ...values: string[]) => string;

export const file: Tag = (parts, ...values) => `${String.raw(parts, ...values)}${COMMON}`;

/** The members of a contract that has `owner`, `onlyOwner` and `lock`. */
export const contract: Tag = (parts, ...values) => file`contract C is Base {${String.raw(parts, ...values)}}`;
