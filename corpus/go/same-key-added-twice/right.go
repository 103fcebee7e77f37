package shop

var server = Server{
	Port: 80,
	Host: "localhost",
	Idle: 30,
}
