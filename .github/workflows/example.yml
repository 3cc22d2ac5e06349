# Runs the Action on the example pull request, which it must block.
name: Example

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  example:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: node examples/create-repository.js "$RUNNER_TEMP/example"
      - id: review
        uses: ./
        continue-on-error: true
        with:
          working-directory: ${{ runner.temp }}/example
          id: example
          base: main
      - name: Expect a gas regression and a finding
        env:
          VERDICT: ${{ steps.review.outputs.verdict }}
          FINDINGS: ${{ steps.review.outputs.findings }}
          REGRESSIONS: ${{ steps.review.outputs.gas-regressions }}
        run: test "$VERDICT" = fail && test "$FINDINGS" -gt 0 && test "$REGRESSIONS" -gt 0
