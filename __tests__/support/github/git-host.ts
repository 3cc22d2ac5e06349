import { spawn } from "node:child_process";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

/** Private repositories over git's HTTP protocol, on loopback: by name, where each is and the token that opens it. */
export async function hostPrivately(repositories: Record<string, { root: string; token: string }>) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, "http://localhost");
    const [, name, ...rest] = url.pathname.split("/");
    const { root, token } = repositories[name];
    const given = Buffer.from(request.headers.authorization?.split(" ")[1] ?? "", "base64").toString();
    if (given !== `x-access-token:${token}`) {
      response.writeHead(given === "" ? 401 : 404, { "www-authenticate": 'Basic realm="GitHub"' }).end();
      return;
    }
    const backend = spawn(
      "git",
      ["-c", "uploadpack.allowFilter=true", "-c", "uploadpack.allowAnySHA1InWant=true", "http-backend"],
      {
        env: {
          ...process.env,
          GIT_PROJECT_ROOT: root,
          GIT_HTTP_EXPORT_ALL: "1",
          GIT_PROTOCOL: String(request.headers["git-protocol"]),
          PATH_INFO: `/${rest.join("/")}`,
          QUERY_STRING: url.search.slice(1),
          REQUEST_METHOD: request.method,
          CONTENT_TYPE: request.headers["content-type"],
          HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
        },
      },
    );
    request.pipe(backend.stdin);
    const output = await buffer(backend.stdout);
    const end = output.indexOf("\r\n\r\n");
    const headers = output.toString("latin1", 0, end).split("\r\n");
    response
      .writeHead(
        200,
        headers.flatMap((line) => line.split(": ")),
      )
      .end(output.subarray(end + 4));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop };
}
