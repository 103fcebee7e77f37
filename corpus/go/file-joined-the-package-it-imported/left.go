package shop

import (
	"testing"
)

func TestOpen(t *testing.T) {
	Open()
}
