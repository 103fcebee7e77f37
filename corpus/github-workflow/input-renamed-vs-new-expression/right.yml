on:
  workflow_call:
    inputs:
      target:
        type: string
name: run ${{ inputs.target }}
