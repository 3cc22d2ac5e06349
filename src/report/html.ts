import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { renderMarkdown } from "./markdown/render.js";
import { verdictWords } from "./overview.js";
import type { Report } from "./schema.js";

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --shade: #8881; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h3 { font-size: 1.5rem; }
h4 { font-size: 1.1rem; margin-top: 2rem; padding-bottom: 0.25rem; border-bottom: 1px solid var(--line); }
code { font: 0.875em ui-monospace, monospace; padding: 0.15em 0.35em; border-radius: 4px; background: var(--shade); }
pre { padding: 0.75rem; overflow-x: auto; border-radius: 6px; background: var(--shade); }
pre code { padding: 0; background: none; }
table { display: block; overflow-x: auto; margin: 1rem 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.75rem; border: 1px solid var(--line); }
details { margin: 0.75rem 0; }
summary { cursor: pointer; }
`;

/** The review as one page that loads nothing and runs nothing. */
export function renderHtml(report: Report): string {
  // The only HTML in the Markdown is the renderer's own folds and footer.
  const body = micromark(renderMarkdown(report, { complete: true }), {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Solassay: ${verdictWords(report)}</title>
<style>${STYLE}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
