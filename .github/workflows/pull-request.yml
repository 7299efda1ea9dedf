name: Pull request

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - name: Quick tier against the base
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: sh scripts/ci/gate.sh "$BASE" reports/out deno task verify
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: report
          path: reports/out

  checks:
    runs-on: ubuntu-latest
    container: node:22-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/install
      # Not .ci/run, which also insists on the third-party sample files.
      - name: Format, lint, types and tests
        run: npx -y deno@2 task ok
