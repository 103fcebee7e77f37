package shop

func run() {
<<<<<<< left
	_, err := one()
=======
>>>>>>> right
	log(err)
	start()
<<<<<<< left
=======
	_, err := two()
>>>>>>> right
	warn(err)
}
