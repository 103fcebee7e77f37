name: pleach check
description: Finds what a merge breaks, such as a call to a method that the other branch renamed
branding:
  icon: git-merge
  color: green
inputs:
  left:
    description: The commit that is merged into. Settings and grammars come from it. For a pull request, its base.
    default: ${{ github.event.pull_request.base.sha }}
  right:
    description: The commit that is merged. Without both commits, the commit that is checked out is checked, if it is a merge.
    default: ${{ github.event.pull_request.head.sha }}
  strict:
    description: Whether warnings fail the check too
    default: "false"
  sarif:
    description: A file to write the findings to as SARIF, beside the annotations
    default: ""
runs:
  using: composite
  steps:
    - name: Install pleach, unless it is there
      shell: bash
      run: |
        if ! command -v pleach >/dev/null; then
          cargo install --quiet --locked --bin pleach --path "$GITHUB_ACTION_PATH" --root "$RUNNER_TEMP/pleach"
          echo "$RUNNER_TEMP/pleach/bin" >>"$GITHUB_PATH"
        fi
    - name: Check the merge
      shell: bash
      env:
        LEFT: ${{ inputs.left }}
        RIGHT: ${{ inputs.right }}
        STRICT: ${{ inputs.strict }}
        SARIF: ${{ inputs.sarif }}
      run: |
        arguments=(--)
        if [ "$STRICT" = true ]; then arguments=(--strict --); fi
        if [ -n "$LEFT" ] && [ -n "$RIGHT" ]; then arguments+=("$LEFT" "$RIGHT"); else arguments+=(HEAD); fi
        if [ -n "$SARIF" ]; then pleach check --format sarif "${arguments[@]}" >"$SARIF" 2>/dev/null || true; fi
        pleach check --format github "${arguments[@]}"
