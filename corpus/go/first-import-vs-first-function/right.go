package p

import _ "embed"

var x = 1
