//go:build linux

// Copyright

// Package p.
package p
