name: flowproof
description: Gate a change on a flow solver's order of accuracy, invariants and golden results.

inputs:
  config:
    description: The project's configuration, relative to the top of the repository.
    default: flowproof.toml
  tier:
    description: quick or full.
    default: quick
  base:
    description: The commit to compare with. It must be fetched. When empty, every case runs.
    default: ${{ github.event.pull_request.base.sha }}
  prepare:
    description: A shell command that builds the solver. It runs at the base too.
    default: ""
  out:
    description: The folder for the reports.
    default: reports/out
  artifact:
    description: The name under which the reports are uploaded. When empty, they are not.
    default: flowproof-report

runs:
  using: composite
  steps:
    - uses: denoland/setup-deno@v2
      with:
        deno-version: v2.x
    - name: Verify
      shell: bash
      # Inputs reach the shell as variables, so that none is read as code.
      env:
        FLOWPROOF_HOME: ${{ github.action_path }}
        FLOWPROOF_INSTALLED: "1"
        FLOWPROOF_PREPARE: ${{ inputs.prepare }}
        BASE: ${{ inputs.base }}
        CONFIG: ${{ inputs.config }}
        OUT: ${{ inputs.out }}
        TIER: ${{ inputs.tier }}
      run: |
        sh "$FLOWPROOF_HOME/scripts/ci/gate.sh" "$BASE" "$OUT" \
          deno run --quiet --no-prompt --allow-read --allow-write --allow-env --allow-run \
          --config "$FLOWPROOF_HOME/deno.json" "$FLOWPROOF_HOME/scripts/cli.ts" \
          verify --config "$CONFIG" --tier "$TIER"
    - uses: actions/upload-artifact@v4
      if: ${{ !cancelled() && inputs.artifact != '' }}
      with:
        name: ${{ inputs.artifact }}
        path: ${{ inputs.out }}
