package shop

var server = Server{
	Idle: 10,
	Port: 80,
	Host: "localhost",
}
