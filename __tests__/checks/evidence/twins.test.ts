import { reportOf } from "../../support/bundle.js";
import { FOUNDRY_TOML, solidity } from "../../support/forge.js";
import { createRepository } from "../../support/repository.js";

const WASTEFUL = solidity(`contract Batch {
    mapping(address => uint256) public balanceOf;
    uint256 public transfers;
    uint256 public volume;
    address[] internal history;
    constructor() { balanceOf[msg.sender] = 1000; }

    function batchTransfer(address[] memory recipients, uint256[] memory amounts) external {
        require(recipients.length == amounts.length, "Batch: the two arrays differ in their length");
        for (uint256 i = 0; i < recipients.length; i++) {
            require(balanceOf[msg.sender] >= amounts[i], "Batch: the sender's balance is too small");
            balanceOf[msg.sender] -= amounts[i];
            balanceOf[recipients[i]] += amounts[i];
            transfers++;
            volume += amounts[i];
            history.push(recipients[i]);
        }
    }
}`);

const TUNED = solidity(`contract Batch {
    error LengthsDiffer();
    mapping(address => uint256) public balanceOf;
    uint256 public transfers;
    uint256 public volume;
    constructor() { balanceOf[msg.sender] = 1000; }

    function batchTransfer(address[] calldata recipients, uint256[] calldata amounts) external {
        if (recipients.length != amounts.length) revert LengthsDiffer();
        uint256 total;
        for (uint256 i; i < recipients.length; ++i) {
            total += amounts[i];
            balanceOf[recipients[i]] += amounts[i];
        }
        balanceOf[msg.sender] -= total;
        transfers += recipients.length;
        volume += total;
    }
}`);

const TEST = solidity(`import {Batch} from "../src/Batch.sol";
contract BatchTest {
    Batch batch = new Batch();
    function test_batch() public {
        address[] memory recipients = new address[](8);
        uint256[] memory amounts = new uint256[](8);
        for (uint160 i; i < 8; i++) (recipients[i], amounts[i]) = (address(i + 100), 10);
        batch.batchTransfer(recipients, amounts);
        require(batch.volume() == 80 && batch.transfers() == 8 && batch.balanceOf(address(this)) == 920);
    }
}`);

function review(before: string, after: string) {
  const repository = createRepository({
    "foundry.toml": FOUNDRY_TOML,
    "src/Batch.sol": before,
    "test/Batch.t.sol": TEST,
  });
  repository.write({ "src/Batch.sol": after });
  return reportOf(repository.root, ["review", "--checks", "detect,gas,evidence"]);
}

const FUNCTION = "src/Batch.sol:Batch:batchTransfer(address[],uint256[])";

test("going to the wasteful twin blocks, names the function and its waste, and measures a way back", async () => {
  const { code, report } = await review(TUNED, WASTEFUL);
  expect(code).toBe(1);
  expect(report.gas.causes).toMatchObject([{ id: FUNCTION, blocking: true }]);
  expect(report.findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(["costly-loop", "calldata-parameter", "custom-errors"]),
  );
  expect(report.findings.some(({ fix }) => fix?.gasSaved > 0)).toBe(true);
});

test("going to the tuned twin passes, names the saving, and finds nothing", async () => {
  const { code, report } = await review(WASTEFUL, TUNED);
  expect(code).toBe(0);
  expect(report.gas.causes).toMatchObject([
    { id: FUNCTION, saving: true, message: expect.stringContaining("(−") },
  ]);
  expect(report.findings).toEqual([]);
});
