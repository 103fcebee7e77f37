repos:
  - repo: https://example.test/a
<<<<<<< left
    rev: v1.1.0
=======
    rev: v1.2.0
>>>>>>> right
