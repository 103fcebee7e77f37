# The statements and literals that only Python 2 has.
import sys


def distance((x, y), (a, b)=(0, 0)):
	print "from", `x`, y,
	print >>sys.stderr, ur'\d+', 0777L, 0xFFl
	print
	exec "z = 1" in globals(), locals()
	try:
		if x <> a:
			raise ValueError, "apart", None
	except (ValueError, TypeError), error:
		async = await = nonlocal = True
	return map(lambda (p, q): p - q, [pair for pair in (x, a), (y, b)])
