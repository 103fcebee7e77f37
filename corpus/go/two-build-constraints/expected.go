<<<<<<< left -- pleach: both sides added `//go:build linux`, differently: left has `//go:build linux`, right `//go:build amd64`
//go:build linux
=======
//go:build amd64
>>>>>>> right

// Copyright

// Package p.
package p
