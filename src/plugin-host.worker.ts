import { json } from "node:stream/consumers";
import { isMainThread } from "node:worker_threads";
import type { HostRequest } from "./checks/detect/plugins/protocol.js";

// Node loads this file a second time, on a thread of its own, for its module hooks.
export { initialize, load, resolve } from "./checks/detect/plugins/hooks.js";

if (isMainThread) {
  const { serve } = await import("./checks/detect/plugins/host.js");
  await serve((await json(process.stdin)) as HostRequest, await import("./index.js"), import.meta.url);
  // A timer that a plugin left behind must not keep the review waiting.
  process.exit(0);
}
