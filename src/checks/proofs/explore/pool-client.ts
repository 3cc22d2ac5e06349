import { Interruption } from "../../../symbolic/evm/interruption.js";
import type { Ask } from "../../../symbolic/pool.js";
import type { Topics } from "../jobs.js";

/** Puts a job's questions to the pool, each once. */
export class PoolClient {
  private readonly known = new Map<string, unknown>();

  constructor(private readonly put: Ask) {}

  async ask<Topic extends keyof Topics>(
    topic: Topic,
    query: Topics[Topic]["query"],
  ): Promise<Topics[Topic]["answer"]> {
    const key = JSON.stringify([topic, query]);
    if (!this.known.has(key)) this.known.set(key, await this.put({ topic, query }));
    return this.known.get(key) as Topics[Topic]["answer"];
  }

  /** For a hook, whose step runs again once the answer is there. */
  now<Topic extends keyof Topics>(topic: Topic, query: Topics[Topic]["query"]): Topics[Topic]["answer"] {
    const known = this.known.get(JSON.stringify([topic, query]));
    if (known === undefined) throw new Interruption({ kind: "wait", until: this.ask(topic, query) });
    return known as Topics[Topic]["answer"];
  }
}
