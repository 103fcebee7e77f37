package p

func (s *Pipe) Close() error {
	s.lock()
	return s.release(2)
}
