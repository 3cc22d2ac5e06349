import { unescape } from "node:querystring";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import type { ArtifactLocation, SarifRegion, SarifRun } from "./read.js";

const ABSOLUTE = /^(file:\/*|[A-Za-z]:\/|\/)/;

function fullUri(run: SarifRun, given: ArtifactLocation): string | undefined {
  let location = given.uri === undefined ? run.artifacts[given.index ?? -1]?.location : given;
  if (location?.uri === undefined) return undefined;
  let uri = "";
  const seen = new Set<ArtifactLocation>();
  while (location !== undefined && !seen.has(location) && !ABSOLUTE.test(uri)) {
    seen.add(location);
    const part = location.uri ?? "";
    uri = uri === "" || part === "" ? part + uri : `${part.replace(/\/$/, "")}/${uri}`;
    location = run.originalUriBaseIds[location.uriBaseId ?? ""];
  }
  return uri;
}

/**
 * The repository's path for a location. A relative one may start at the project or at the root. An absolute
 * one may be from a container that mounted the code elsewhere, so its longest tail that exists is taken.
 */
export function fileOf(
  { change, project }: CheckContext,
  run: SarifRun,
  location: ArtifactLocation,
): string | undefined {
  const uri = fullUri(run, location);
  if (uri === undefined) return undefined;
  const path = unescape(uri).replaceAll("\\", "/");
  const parts = path.replace(ABSOLUTE, "").split("/");
  const tails = ABSOLUTE.test(path) ? parts.map((_, start) => parts.slice(start).join("/")) : [path];
  return tails
    .flatMap((tail) => [joinPaths(project, tail), joinPaths(tail)])
    .find((file) => !file.startsWith("../") && !file.includes("\0") && change.head.read(file) !== undefined);
}

function lineAt(content: Buffer | string, offset: number): number {
  const before =
    typeof content === "string" ? content.slice(0, offset) : content.toString("latin1", 0, offset);
  return before.split("\n").length;
}

function offsetLines(content: Buffer | string, start: number, length = 0): { line: number; endLine: number } {
  return { line: lineAt(content, start), endLine: lineAt(content, start + Math.max(length - 1, 0)) };
}

/** Slither gives lines; Aderyn gives only bytes. A location with neither is about the whole file. */
export function linesOf(region: SarifRegion | undefined, bytes: Buffer): { line: number; endLine: number } {
  const {
    startLine = 0,
    endLine = 0,
    byteOffset = -1,
    byteLength,
    charOffset = -1,
    charLength,
  } = region ?? {};
  if (startLine > 0) return { line: startLine, endLine: Math.max(startLine, endLine) };
  if (byteOffset >= 0) return offsetLines(bytes, byteOffset, byteLength);
  if (charOffset >= 0) return offsetLines(bytes.toString(), charOffset, charLength);
  return { line: 1, endLine: 1 };
}
