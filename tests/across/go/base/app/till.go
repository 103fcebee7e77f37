package app

import (
	"example.org/shop/core"
)

func run(sessions []*core.Session) {
	// more
}
