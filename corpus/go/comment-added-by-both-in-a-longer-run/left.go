package main

func run() {}

// Keep this short.
