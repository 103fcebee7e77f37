- uses: kit/fetch@v2
  depth: 1
- uses: kit/cache@v3
  depth: 1
