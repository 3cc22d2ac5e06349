import type { Command } from "commander";
import type { Session } from "../command.js";

export const addEquiv: (program: Command, session: Session) => void = () => undefined;
