on:
  workflow_call:
    inputs:
      goal:
        type: string
