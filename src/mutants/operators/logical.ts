import { byTable } from "./binary.js";

export const logical = byTable("logical", { "&&": ["||"], "||": ["&&"] });
