package main

import "os"

func readA() error {
	one, err := os.Stat("A")
	if err != nil {
		return err
	}
	println(one)
	return nil
}

func dropA() {
	if err := os.Remove("A"); err != nil {
		println(err)
	}
}

func readB() error {
	one, err := os.Stat("B")
	if err != nil {
		return err
	}
	two, err := os.Stat(one.Name())
	println(two, err)
	println(one)
	return nil
}

func dropB() {
	if err := os.Remove("B"); err != nil {
		println("failed")
	}
}
