// Large unfinished tableaux, for the specs of the tree and for its benchmark.
import { deflateSync } from "node:zlib";

/** The address that opens a tableau. */
export const linkTo = (tableau) => `#/solve?w=1${deflateSync(JSON.stringify(tableau)).toString("base64url")}`;

/** A balanced tree of at least this many nodes. Every leaf is open, and closes after a few more forks. */
export function bushy(nodes) {
  const forks = Array.from({ length: Math.ceil(Math.log2(nodes)) + 3 }, (_, at) => `P${at} ∨ Q${at}`);
  const step = (_, node) => ({ node, rule: "∨", formula: forks[Math.floor(Math.log2(node + 1))] });
  const last = forks.length - 1;
  return { version: 1, sequent: `${forks.join(", ")} ⇒ P${last}, Q${last}`, steps: Array.from({ length: Math.floor(nodes / 2) }, step) };
}

/** One branch of this many nodes, which gains a witness and a literal with every second step. */
export function deep(nodes) {
  const name = (at) => (at === 0 ? "a0" : `w${at}`);
  const step = (_, node) =>
    node % 2 === 0
      ? { node, rule: "∀", formula: "∀x ∃y R(x,y)", term: name(node / 2) }
      : { node, rule: "∃", formula: `∃y R(${name((node - 1) / 2)},y)`, term: name((node + 1) / 2) };
  return { version: 1, sequent: "∀x ∃y R(x,y) ⇒", steps: Array.from({ length: nodes - 1 }, step) };
}
