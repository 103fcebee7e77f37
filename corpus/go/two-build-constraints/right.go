// Copyright

//go:build amd64

// Package p.
package p
