package shop

var server = Server{
<<<<<<< left
	Idle: 10,
=======
>>>>>>> right
	Port: 80,
	Host: "localhost",
<<<<<<< left
=======
	Idle: 30,
>>>>>>> right
}
