on:
  workflow_call:
    inputs:
      goal:
        type: string
<<<<<<< left -- pleach: `target` is now `goal`
=======
name: run ${{ inputs.target }}
>>>>>>> right
