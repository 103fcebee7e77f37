package p

func f(err error) {
<<<<<<< left
	if err != nil {
		log("failed")
		return
=======
	if err == nil {
		commit()
		log("ok")
>>>>>>> right
	}
	log("ok")
}
