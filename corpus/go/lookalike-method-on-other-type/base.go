package p

func (s *File) Close() error {
	s.lock()
	return s.release(1)
}
