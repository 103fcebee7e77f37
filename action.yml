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
    description: The commit that is merged. For a pull request, its head. Without both commits, the commit that is checked out is checked if it is a merge, and otherwise the pull request that a merge queue made it from.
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
          # In the checked project's folder, its rust-toolchain.toml would choose the compiler.
          cd "$RUNNER_TEMP"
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
        QUEUE_REF: ${{ github.event.merge_group.head_ref }}
        QUEUE_BASE: ${{ github.event.merge_group.base_sha }}
      run: |
        # A queue that squashes or rebases makes no merge commit. Its branch names the pull request and the commit
        # that this was put on.
        queue=${QUEUE_REF:-$GITHUB_REF}
        if [[ -z $RIGHT && ( -n $QUEUE_REF || $queue == *gh-readonly-queue/* ) ]] && ! git rev-parse -q --verify HEAD^2 >/dev/null; then
          if ! [[ $queue =~ /pr-([0-9]+)-([0-9a-f]+)$ ]] || ! git fetch --quiet --no-tags origin "refs/pull/${BASH_REMATCH[1]}/head"; then
            echo "::error::pleach cannot fetch the pull request of $queue; keep the credentials of actions/checkout, or set the inputs left and right"
            exit 2
          fi
          LEFT=${LEFT:-${QUEUE_BASE:-${BASH_REMATCH[2]}}}
          RIGHT=$(git rev-parse FETCH_HEAD)
        fi
        arguments=(--)
        if [ "$STRICT" = true ]; then arguments=(--strict --); fi
        if [ -n "$LEFT" ] && [ -n "$RIGHT" ]; then arguments+=("$LEFT" "$RIGHT"); else arguments+=(HEAD); fi
        if [ -n "$SARIF" ]; then pleach check --format sarif "${arguments[@]}" >"$SARIF" 2>/dev/null || true; fi
        pleach check --format github "${arguments[@]}"
