import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment, type DefaultTreeAdapterMap } from "parse5";

type Node = DefaultTreeAdapterMap["node"];

/** What a reader of GitHub-flavoured Markdown gets. `prose` is the text outside code, where GitHub finds mentions. */
export function rendered(markdown: string) {
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  const page = { tags: [] as string[], links: [] as string[], text: "", prose: "" };
  const visit = (node: Node, inCode: boolean) => {
    if ("value" in node) {
      page.text += node.value;
      page.prose += inCode ? " " : node.value;
    } else page.tags.push(node.nodeName);
    if ("attrs" in node)
      page.links.push(...node.attrs.filter(({ name }) => name === "href").map(({ value }) => value));
    if ("childNodes" in node)
      for (const child of node.childNodes) visit(child, inCode || node.nodeName === "code");
  };
  for (const node of parseFragment(html).childNodes) visit(node, false);
  return page;
}

export function visibleLines(markdown: string) {
  return rendered(markdown)
    .text.split("\n")
    .filter((line) => line.trim() !== "");
}
