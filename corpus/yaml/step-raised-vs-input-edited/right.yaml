- uses: kit/fetch@v1
  depth: 0
- uses: kit/cache@v3
  depth: 1
