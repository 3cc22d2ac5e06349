name: Solassay
description: Reviews a Solidity pull request with evidence, and blocks it on a gas regression.
branding:
  icon: shield
  color: purple

# An empty input means its default. Those that mirror a setting replace its value in solassay.toml.
inputs:
  github-token:
    description: >-
      The token with which to read and comment on the pull request. It is kept out of the environment of builds and
      tests, but a change that runs programs of its own can still reach it.
    default: ${{ github.token }}
  checkout-token:
    description: The token that actions/checkout was given, if private submodules need one. Only git is handed it.
  mode:
    description: >-
      `review` (the default) checks and posts. `analyze` checks and saves the report as an artifact.
      `publish` merges saved reports and posts them, and needs no checkout.
  working-directory:
    description: The project's folder, or a folder that holds several projects. By default, the repository's root.
  id:
    description: Keeps this review's comment apart from others on the pull request. By default, `working-directory`.
  config:
    description: A config file to use in place of solassay.toml. One that is committed is read from the base commit.
  base:
    description: The branch, tag or commit to compare with, through its merge base. By default, it depends on the event.
  checks:
    description: The checks to run, separated by commas. With `publish`, the checks that must have reported.
  fail-on:
    description: The lowest severity at which a new finding blocks (high, medium, low, gas or info), or none.
  gas-threshold:
    description: A call blocks when its gas rises by more than this, such as 1%.
  gas-min-delta:
    description: A rise of at most this much gas never blocks.
  all-tests:
    description: Set to true to also build and run the tests that the change cannot reach.
  profile:
    description: The Foundry profile.
  match-test:
    description: Passed to Forge as --match-test.
  no-match-test:
    description: Passed to Forge as --no-match-test.
  match-contract:
    description: Passed to Forge as --match-contract.
  no-match-contract:
    description: Passed to Forge as --no-match-contract.
  match-path:
    description: Passed to Forge as --match-path.
  no-match-path:
    description: Passed to Forge as --no-match-path.
  timeout:
    description: The limit on one run of Forge, in seconds.
  time-limit:
    description: Seconds that the advisory checks may take together. It never cuts a blocking check short.
  min-score:
    description: The mutation score that passes, such as 80%. Without it, surviving mutants do not block.
  min-patch:
    description: The coverage of changed lines that passes, such as 90%.
  depth:
    description: The longest sequence of calls to try against an invariant.
  lcov:
    description: An LCOV file to read in place of measuring coverage.
  certora-output:
    description: The output.json of a Certora run, whose results join the review.
  accept-label:
    description: The label that accepts what blocks. By default, solassay:accept.
  sarif-files:
    description: Other tools' SARIF files, one a line. Their findings on changed lines join the review.
  shard:
    description: With `analyze`, this job's part of the slow checks, such as 2/8.
  reports:
    description: With `publish`, report files or folders of them, one a line. By default, the run's artifacts.
  expected-reports:
    description: With `publish`, how many reports there must be. Fewer is an error.

outputs:
  verdict:
    description: pass, fail or error.
  blockers:
    description: How many things block.
  accepted:
    description: How many blockers the label accepts.
  findings:
    description: How many findings the change introduces.
  gas-regressions:
    description: How many gas figures are over their threshold or budget, accepted or not.
  report-path:
    description: The JSON report, on disk.
  sarif-path:
    description: The findings as SARIF 2.1.0, on disk.
  comment-url:
    description: The comment's address, if it could be posted.

runs:
  using: node24
  main: dist/index.js
