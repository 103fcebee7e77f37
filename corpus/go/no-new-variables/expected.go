package shop

func run() {
<<<<<<< left -- pleach: `err` would be declared twice
	_, err := one()
=======
>>>>>>> right
	log(err)
	start()
<<<<<<< left -- pleach: `err` would be declared twice
=======
	_, err := two()
>>>>>>> right
	warn(err)
}
