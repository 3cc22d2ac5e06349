import type { Rule } from "../../rule.js";
import { arbitrarySendErc20 } from "./arbitrary-send-erc20.js";
import { arbitrarySendEth } from "./arbitrary-send-eth.js";
import { controlledDelegatecall } from "./controlled-delegatecall.js";
import { delegatecallLoop } from "./delegatecall-loop.js";
import { divideBeforeMultiply } from "./divide-before-multiply.js";
import { encodePackedCollision } from "./encode-packed-collision.js";
import { fixedGasTransfer } from "./fixed-gas-transfer.js";
import { gasGriefing } from "./gas-griefing.js";
import { guardRemoved } from "./guard-removed.js";
import { incorrectExp } from "./incorrect-exp.js";
import { incorrectReturn } from "./incorrect-return.js";
import { incorrectShift } from "./incorrect-shift.js";
import { interfaceChanged } from "./interface-changed.js";
import { lockedEther } from "./locked-ether.js";
import { lostStorageWrite } from "./lost-storage-write.js";
import { mappingDeletion } from "./mapping-deletion.js";
import { missingAccessControl } from "./missing-access-control.js";
import { missingSlippage } from "./missing-slippage.js";
import { msgValueLoop } from "./msg-value-loop.js";
import { noOpFunction } from "./no-op-function.js";
import { pushPaymentLoop } from "./push-payment-loop.js";
import { readOnlyReentrancy } from "./read-only-reentrancy.js";
import { reentrancyEth } from "./reentrancy-eth.js";
import { reentrancyNoEth } from "./reentrancy-no-eth.js";
import { returnBomb } from "./return-bomb.js";
import { rtlo } from "./rtlo.js";
import { shareInflation } from "./share-inflation.js";
import { signatureReplay } from "./signature-replay.js";
import { spotPrice } from "./spot-price.js";
import { staleOraclePrice } from "./stale-oracle-price.js";
import { suicidal } from "./suicidal.js";
import { tautologicalCompare } from "./tautological-compare.js";
import { txOrigin } from "./tx-origin.js";
import { unboundedLoop } from "./unbounded-loop.js";
import { uncheckedEcrecover } from "./unchecked-ecrecover.js";
import { uncheckedLowlevel } from "./unchecked-lowlevel.js";
import { uncheckedSend } from "./unchecked-send.js";
import { uncheckedTransfer } from "./unchecked-transfer.js";
import { uninitializedState } from "./uninitialized-state.js";
import { unprotectedInitializer } from "./unprotected-initializer.js";
import { unprotectedUpgrade } from "./unprotected-upgrade.js";
import { unsafeDowncast } from "./unsafe-downcast.js";
import { weakPrng } from "./weak-prng.js";
import { writeAfterWrite } from "./write-after-write.js";

export const securityRules: Rule[] = [
  gasGriefing,
  returnBomb,
  fixedGasTransfer,
  unboundedLoop,
  pushPaymentLoop,
  reentrancyEth,
  reentrancyNoEth,
  uncheckedLowlevel,
  uncheckedSend,
  uncheckedTransfer,
  txOrigin,
  controlledDelegatecall,
  arbitrarySendEth,
  arbitrarySendErc20,
  suicidal,
  unprotectedInitializer,
  msgValueLoop,
  delegatecallLoop,
  encodePackedCollision,
  weakPrng,
  uncheckedEcrecover,
  staleOraclePrice,
  divideBeforeMultiply,
  uninitializedState,
  lockedEther,
  rtlo,
  lostStorageWrite,
  noOpFunction,
  missingAccessControl,
  unprotectedUpgrade,
  signatureReplay,
  missingSlippage,
  spotPrice,
  readOnlyReentrancy,
  shareInflation,
  unsafeDowncast,
  incorrectExp,
  incorrectShift,
  incorrectReturn,
  mappingDeletion,
  tautologicalCompare,
  writeAfterWrite,
  guardRemoved,
  interfaceChanged,
];
