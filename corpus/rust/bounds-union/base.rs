pub fn spawn<T: Send>(_: T) {}
