import type { Report } from "../schema.js";
import type { TextOptions } from "./style.js";

export const behaviourSections: (report: Report, options: TextOptions) => string[] = () => [];
