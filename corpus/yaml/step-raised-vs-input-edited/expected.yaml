- uses: kit/fetch@v2
  depth: 0
- uses: kit/cache@v3
  depth: 1
