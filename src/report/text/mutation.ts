import type { Report } from "../schema.js";
import type { TextOptions } from "./style.js";

export const mutationSections: (report: Report, options: TextOptions) => string[] = () => [];
