repos:
  - repo: https://example.test/a
    rev: v1.2.0
