<<<<<<< left
//go:build linux
=======
//go:build amd64
>>>>>>> right

// Copyright

// Package p.
package p
