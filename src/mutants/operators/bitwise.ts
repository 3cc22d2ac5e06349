import { byTable } from "./binary.js";

export const bitwise = byTable("bitwise", { "&": ["|"], "|": ["&"], "^": ["|"], "<<": [">>"], ">>": ["<<"] });
