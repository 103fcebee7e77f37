package shop

var server = Server{
<<<<<<< left -- pleach: `Idle` would be there twice
	Idle: 10,
=======
>>>>>>> right
	Port: 80,
	Host: "localhost",
<<<<<<< left -- pleach: `Idle` would be there twice
=======
	Idle: 30,
>>>>>>> right
}
