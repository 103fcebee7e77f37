package p

func (s *Pipe) Close() error {
	s.lock()
<<<<<<< left
	return s.release(2)
=======
	s.flush()
	return s.release(1)
>>>>>>> right
}
