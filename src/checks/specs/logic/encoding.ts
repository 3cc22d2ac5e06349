import { IntegerEncoding } from "../../../symbolic/solver/integers.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { subterms } from "../../../symbolic/terms/term.js";

/**
 * Leaves unknown functions and hashes to Z3, which is far quicker with a spec's many calls than to be told of
 * each pair. That gives no model to check, and none is needed: it is what cannot hold that makes a finding.
 */
export class FunctionEncoding extends IntegerEncoding {
  constructor(goals: readonly Term[]) {
    super(goals, true, subterms(goals));
  }

  protected override unknown(term: Term): string {
    const value = super.unknown(term);
    if (term.args.length === 0) return value;
    const label = term.kind === "symbol" ? term.name : term.kind === "hash" ? term.length : "";
    const family = [term.kind, term.args.length, label].join();
    const name = this.functionNamed(family);
    this.assert(`(= ${value} ${this.apply(name, ...term.args.map((arg) => this.word(arg)))})`);
    return value;
  }
}
