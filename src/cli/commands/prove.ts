import type { Command } from "commander";
import type { Session } from "../command.js";

export const addProve: (program: Command, session: Session) => void = () => undefined;
