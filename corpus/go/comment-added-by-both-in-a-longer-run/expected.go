package main

func run() {}

// Keep this short.
// It runs at start.
