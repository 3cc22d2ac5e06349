import { byTable } from "./binary.js";

export const arithmetic = byTable("arithmetic", {
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "%": ["/"],
  "**": ["*"],
});
