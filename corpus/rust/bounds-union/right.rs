pub fn spawn<T: Send + Clone>(_: T) {}
