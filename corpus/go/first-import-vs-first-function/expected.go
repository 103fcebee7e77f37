package p

import _ "embed"

func f() {}

var x = 1
