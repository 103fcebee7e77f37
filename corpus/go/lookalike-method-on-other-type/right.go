package p

func (s *File) Close() error {
	s.lock()
	s.flush()
	return s.release(1)
}
