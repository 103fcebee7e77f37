package shop_test

import (
	"testing"

	"example.org/shop"
)

func TestOpen(t *testing.T) {
	shop.Open()
}

func TestClose(t *testing.T) {
	shop.Close()
}
