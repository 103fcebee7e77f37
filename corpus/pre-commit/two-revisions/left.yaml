repos:
  - repo: https://example.test/a
    rev: v1.1.0
