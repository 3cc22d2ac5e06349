import { main } from "./action/main.js";

const code = await main();
// A request to the cache or artifact service that was given up on must not keep the job waiting.
process.stdout.write("", () => process.exit(code));
