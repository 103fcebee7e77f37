%YAML 1.2
--- !!map
plain: a long
  scalar, with#sign and http://host:80
"quoted key": 'it''s'
empty:
list:
- &first !thing {a: 1, "b":[x, y: z], ? c}
- - nested
  - key: value # comment
    other: *first
-
  late: item
? [complex, key]
: - value
script: |+2 # kept
    indented
  # no comment

folded: >-
  one

  two
anchored: &all
  <<: *first
...
---
just a scalar
