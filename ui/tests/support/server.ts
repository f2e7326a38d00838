import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";

const binary = resolve(process.env.WARDMESH_BIN ?? join(import.meta.dirname, "../../../.tools/wardmesh"));

type Command = "serve" | "demo";

/** The real binary, with a data folder of its own. */
export class Server {
  url = "";
  private readonly folder = mkdtempSync(join(tmpdir(), "wardmesh-ui-"));
  private readonly data = join(this.folder, "data");
  private command: Command = "serve";
  private process: ChildProcess | undefined;
  private output = "";
  private readonly tokens = new Map<string | undefined, string>();

  async start(command: Command, address = "127.0.0.1:0", ...more: string[]) {
    const flags = command === "demo" ? ["--no-browser", ...more] : more;
    this.command = command;
    this.output = "";
    this.process = spawn(binary, [command, "--data", this.data, "--listen", address, ...flags]);
    const record = (chunk: unknown) => {
      this.output += String(chunk);
    };
    this.process.stdout?.on("data", record);
    this.process.stderr?.on("data", record);
    this.process.on("error", record);
    this.url = await this.printed(/Wardmesh is ready at (http:\/\/[\d.]+:\d+)\s/);
  }

  async stop() {
    const running = this.process;
    if (!running?.pid || running.exitCode !== null || running.signalCode !== null) return;
    running.kill();
    await once(running, "exit");
  }

  /** Comes back at the same address, so that open pages find it again. */
  async resume() {
    await this.start(this.command, new URL(this.url).host);
  }

  async dispose() {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Waits for the server to print something, and returns the pattern's first group. */
  async printed(pattern: RegExp): Promise<string> {
    await expect.poll(() => this.output, { intervals: [20] }).toMatch(pattern);
    return this.output.match(pattern)?.[1] ?? "";
  }

  async cli(command: string, ...args: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)(binary, [
      ...command.split(" "),
      "--data",
      this.data,
      ...args,
    ]);
    return stdout.trim();
  }

  /** Without a person, it is the operator's. */
  async invitationFor(person?: string): Promise<string> {
    const printed = await this.cli("invite", ...(person ? ["--person", person] : ["--operator"]));
    return printed.match(/\/#\/welcome\/\S+/)?.[0] ?? printed;
  }

  /** Calls the API as a person or, without one, as the operator. An error fails the test. */
  async graphql<Data>(query: string, variables: object, person?: string): Promise<Data> {
    const token =
      this.tokens.get(person) ??
      (await this.cli("token", ...(person ? ["--person", person] : ["--operator"])));
    this.tokens.set(person, token);
    const response = await fetch(`${this.url}/graphql`, {
      method: "POST",
      headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    expect(errors).toBeUndefined();
    return data;
  }

  /** Makes nodes, records and links, as the operator. */
  async changeGraph(input: object) {
    await this.graphql("mutation ($input: GraphChangeInput!) { changeGraph(input: $input) { __typename } }", {
      input,
    });
  }

  /** Makes a grant that lasts so many hours. */
  async share(grantor: string, hours: number, terms: object) {
    const input = { ...terms, until: new Date(Date.now() + hours * 3_600_000).toISOString() };
    await this.graphql(
      "mutation ($input: GrantInput!) { createGrant(input: $input) { id } }",
      { input },
      grantor,
    );
  }
}
