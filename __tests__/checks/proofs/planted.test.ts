import { PROFILES, plantedProject } from "../../../bench/planted/project.js";
import type { Proof } from "../../../src/report/parts/proofs.js";
import { reportOf } from "../../support/bundle.js";
import { temporaryFolder } from "../../support/repository.js";

const PROGRAMS = 3;

test.each(Object.keys(PROFILES).map((profile, seed) => [profile, seed] as const))(
  "the inputs planted in random programs are found under the profile %s",
  async (profile, seed) => {
    const root = temporaryFolder(await plantedProject(seed, PROGRAMS));
    const { report } = await reportOf(root, ["prove", "--profile", profile, "--test-timeout", "200"]);
    expect(report.proofs.map(({ status }: Proof) => status)).toEqual(Array(2 * PROGRAMS).fill("refuted"));
  },
  900_000,
);
