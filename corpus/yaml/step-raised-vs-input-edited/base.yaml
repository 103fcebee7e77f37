- uses: kit/fetch@v1
  depth: 1
- uses: kit/cache@v3
  depth: 1
