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
import { interfaceChanged } from "./interface-changed.js";
import { lockedEther } from "./locked-ether.js";
import { lostStorageWrite } from "./lost-storage-write.js";
import { msgValueLoop } from "./msg-value-loop.js";
import { noOpFunction } from "./no-op-function.js";
import { pushPaymentLoop } from "./push-payment-loop.js";
import { reentrancyEth } from "./reentrancy-eth.js";
import { reentrancyNoEth } from "./reentrancy-no-eth.js";
import { returnBomb } from "./return-bomb.js";
import { rtlo } from "./rtlo.js";
import { staleOraclePrice } from "./stale-oracle-price.js";
import { suicidal } from "./suicidal.js";
import { txOrigin } from "./tx-origin.js";
import { unboundedLoop } from "./unbounded-loop.js";
import { uncheckedEcrecover } from "./unchecked-ecrecover.js";
import { uncheckedLowlevel } from "./unchecked-lowlevel.js";
import { uncheckedSend } from "./unchecked-send.js";
import { uncheckedTransfer } from "./unchecked-transfer.js";
import { uninitializedState } from "./uninitialized-state.js";
import { unprotectedInitializer } from "./unprotected-initializer.js";
import { weakPrng } from "./weak-prng.js";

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
  guardRemoved,
  interfaceChanged,
];
