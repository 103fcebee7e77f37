package core

func (s *Session) Shutdown(force bool) { s.Host = "" }

func (b base) Ping() {}
