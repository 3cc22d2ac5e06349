import viewer from "mutation-testing-elements/dist/mutation-test-elements.js" with { type: "text" };

/** One page that holds both the viewer and a report in its schema, and loads nothing. */
export function renderViewer(schemaReport: object): string {
  // No `<` is left in the data, so nothing in a source file can end the script element.
  const data = JSON.stringify(schemaReport).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Solassay: mutation testing</title>
<script>${viewer.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>
</head>
<body>
<mutation-test-report-app title-postfix="Solassay"></mutation-test-report-app>
<script type="application/json" id="report">${data}</script>
<script>
const app = document.querySelector("mutation-test-report-app");
app.report = JSON.parse(document.getElementById("report").textContent);
const paint = () => { document.body.style.backgroundColor = app.themeBackgroundColor; };
app.addEventListener("theme-changed", paint);
paint();
</script>
</body>
</html>
`;
}
