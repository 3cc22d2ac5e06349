import type { Report } from "../schema.js";
import type { MarkdownOptions } from "./options.js";
import type { Section } from "./section.js";

export const coverageSections: (report: Report, options: MarkdownOptions) => Section[] = () => [];
