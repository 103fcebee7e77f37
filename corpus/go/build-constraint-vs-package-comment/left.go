// Package p parses.
package p
