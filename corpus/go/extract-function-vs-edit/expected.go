package p

func run(s *Server) {
	setUp(s)
	s.Serve()
}

// setUp prepares s.
func setUp(s *Server) {
	s.Listen("tcp", 8080)
	s.Limit(10, 20)
}
