//go:build linux

// Package p parses.
package p
