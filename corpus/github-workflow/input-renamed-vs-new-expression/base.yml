on:
  workflow_call:
    inputs:
      target:
        type: string
