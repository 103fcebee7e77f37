<<<<<<< left
//go:build (linux || darwin) && amd64
=======
//go:build linux && amd64 || windows
>>>>>>> right

package p

