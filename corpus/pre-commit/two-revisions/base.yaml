repos:
  - repo: https://example.test/a
    rev: v1.0.0
