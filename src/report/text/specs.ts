import type { Report } from "../schema.js";
import type { TextOptions } from "./style.js";

export const specsSections: (report: Report, options: TextOptions) => string[] = () => [];
