- id: pleach-check
  name: pleach check
  description: Finds what a merge broke, markers that are left, and edits that a resolution dropped
  entry: pleach check --staged
  language: rust
  stages: [pre-commit, pre-merge-commit]
  pass_filenames: false
  always_run: true
  verbose: true
  minimum_pre_commit_version: "3.2.0"
- id: pleach-check-installed
  name: pleach check
  description: The same as pleach-check, with the pleach that is on PATH
  entry: pleach check --staged
  language: system
  stages: [pre-commit, pre-merge-commit]
  pass_filenames: false
  always_run: true
  verbose: true
  minimum_pre_commit_version: "3.2.0"
