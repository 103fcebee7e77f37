package p

func run(s *Server) {
	s.Listen("tcp", 8080)
	s.Limit(10, 20)
	s.Serve()
}
