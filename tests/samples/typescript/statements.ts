async function run({ a, b: [c, , d = 1] = [], ...rest }: Options) {
  await using file = await open(`${a}/${`{${c}`}`)
  using lock = acquire()
  const ratio = a / c / d, pattern = /[/{]\/(?<name>')/dv
  let total = <number>rest.total satisfies number as 1_000
  total
  ++total
  ;[total] = [0x1f, 1e-3, .5]
  total ??= a ? (c) : d => d
  const make = build<string>
  outer: for await (const item of file
    .lines()
    ?.filter(async (line): Promise<boolean> => !line)) {
    for (let i = 0, n = 2 ** 3; i < n; i++) if (i in item) continue outer
    else if (i >>> 1) break
    else debugger
  }
  do total--; while (total > 0)
  switch (typeof a) {
    case 'string':
    default: {
      return
    }
  }
  try {
    throw new errors.Failure<number>('a\
b')
  } catch {
    void new.target, import.meta.url, await import('./late')
  } finally {
    log({ a, [c]: d, ...rest, async *each() {}, get size() { return 0 }, 1: class {} })
  }
}
