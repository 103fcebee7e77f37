variables:
  a: 1
  ${{ if eq(a, 1) }}:
    b: 1
