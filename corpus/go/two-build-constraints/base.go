// Copyright

// Package p.
package p
