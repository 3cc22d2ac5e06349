import type { Command } from "commander";
import type { Session } from "../command.js";

export const addMutate: (program: Command, session: Session) => void = () => undefined;
