export interface CompileError {
  /** The compiler's one-line message. */
  message: string;
  /** The message with its source excerpt. */
  detail: string;
  /** Relative to the Foundry project. */
  file?: string;
  line?: number;
}

const DIAGNOSTIC_START = /^(?=(?:\w*Error|Warning|Info|\w+Exception)(?: \(\d+\))?: )/m;
const LOCATION = /^\s*--> (.+?):(\d+):\d+:?$/m;
/** Before 0.6 the location came first. */
const OLD_LOCATION = /^(?:\w+(?: \(\d+\))?: )?(.+?\.sol):(\d+):\d+: /m;

function toCompileError(block: string): CompileError {
  const detail = block.trim();
  const [headline = ""] = detail.split("\n");
  const message = headline.replace(/^Error(?: \(\d+\))?: /, "");
  const [, file, line] = LOCATION.exec(detail) ?? OLD_LOCATION.exec(detail) ?? [];
  return file === undefined ? { message, detail } : { message, detail, file, line: Number(line) };
}

/** The errors in what a failed `forge build` printed. There is always at least one. */
export function compileErrors(output: string): CompileError[] {
  const [, report] = output.split(/Compiler run failed:\s*/);
  if (report === undefined) {
    const error = toCompileError(output.slice(Math.max(0, output.search(/^Error: /m))));
    const file = /"(.+\.sol)": stream did not contain valid UTF-8/.exec(output)?.[1];
    if (file === undefined) return [error];
    return [{ ...error, message: "Forge reads only UTF-8. Save this file as UTF-8.", file, line: 1 }];
  }
  const blocks = report.split(DIAGNOSTIC_START);
  const errors = blocks.filter((block) => !/^(Warning|Info)\b/.test(block));
  // With warnings denied, they are the reason.
  return (errors.length > 0 ? errors : blocks).map(toCompileError).map((error) => {
    if (!error.detail.includes("\uFEFF")) return error;
    return { ...error, message: "solc rejects a byte-order mark. Save this file as UTF-8 without one." };
  });
}

export function configError(output: string): CompileError {
  const line = Number(/parse error at line (\d+)/.exec(output)?.[1] ?? 1);
  const cause = /valid UTF-8/.test(output)
    ? "Save foundry.toml as UTF-8."
    : "Forge cannot read its settings.";
  return { message: cause, detail: output, file: "foundry.toml", line };
}
