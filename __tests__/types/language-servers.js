// Two clients with one interface: `open(file)`, then `completions`, `hover` and `definitions` of a position.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { ROOT } = require("../support/load.js");

/** Both servers answer in frames of `Content-Length`, a blank line and JSON. */
function start(script, args, cwd, onMessage) {
  const child = spawn(process.execPath, [join(ROOT, "node_modules", script), ...args], {
    cwd,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  let unread = Buffer.alloc(0);
  child.stdout.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let header; (header = /^\s*Content-Length: (\d+)\r\n\r\n/.exec(unread.toString("latin1", 0, 64)));) {
      const end = header[0].length + Number(header[1]);
      if (unread.length < end) return;
      onMessage(JSON.parse(unread.toString("utf8", header[0].length, end)));
      unread = unread.subarray(end);
    }
  });
  return {
    write: (text) => child.stdin.write(text),
    stop: () => (child.stdin.end(), exited),
    /** Fails at once if the server dies first. */
    unlessExited: (answer) =>
      Promise.race([answer, exited.then(() => Promise.reject(new Error(`${script} exited.`)))]),
  };
}

function tsserver(packageName, root) {
  const waiting = [];
  const server = start(
    `${packageName}/lib/tsserver.js`,
    ["--disableAutomaticTypingAcquisition"],
    root,
    (message) => waiting[message.request_seq]?.(message.body),
  );
  let file;
  const send = (command, args) =>
    new Promise((resolve) => {
      const seq = waiting.push(resolve) - 1;
      server.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    });
  const ask = (command, { line, character }) =>
    server.unlessExited(send(command, { file, line: line + 1, offset: character + 1 }));
  return {
    open: (path) => server.unlessExited(send("updateOpen", { openFiles: [{ file: (file = path) }] })),
    completions: async (position) => (await ask("completionInfo", position)).entries.map(({ name }) => name),
    async hover(position) {
      const { displayString, documentation } = await ask("quickinfo", position);
      return `${displayString}\n${documentation}`;
    },
    definitions: async (position) =>
      (await ask("definitionAndBoundSpan", position)).definitions.map(({ file, start }) => ({
        file,
        line: start.line - 1,
        character: start.offset - 1,
      })),
    stop: server.stop,
  };
}

function lsp(packageName, root) {
  const waiting = [];
  const server = start(`${packageName}/bin/tsc`, ["--lsp", "--stdio"], root, ({ id, method, result }) => {
    if (method === undefined) waiting[id](result);
    else if (id !== undefined) send({ id, result: null });
  });
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const request = (method, params) =>
    server.unlessExited(new Promise((resolve) => send({ id: waiting.push(resolve) - 1, method, params })));
  let uri;
  const ask = (method, position) => request(`textDocument/${method}`, { textDocument: { uri }, position });
  return {
    async open(path) {
      uri = pathToFileURL(path).href;
      await request("initialize", {
        processId: process.pid,
        rootUri: pathToFileURL(root).href,
        capabilities: {},
        initializationOptions: { userPreferences: { disableAutomaticTypeAcquisition: true } },
      });
      send({ method: "initialized", params: {} });
      const textDocument = { uri, languageId: "typescript", version: 1, text: readFileSync(path, "utf8") };
      send({ method: "textDocument/didOpen", params: { textDocument } });
    },
    completions: async (position) => (await ask("completion", position)).items.map(({ label }) => label),
    hover: async (position) => (await ask("hover", position)).contents.value,
    definitions: async (position) =>
      [await ask("definition", position)]
        .flat()
        .map(({ uri, range }) => ({ file: fileURLToPath(uri), ...range.start })),
    stop: server.stop,
  };
}

const LANGUAGE_SERVERS = {
  5.9: (root) => tsserver("typescript", root),
  6: (root) => tsserver("typescript-6", root),
  7: (root) => lsp("typescript-7", root),
};

module.exports = { LANGUAGE_SERVERS };
