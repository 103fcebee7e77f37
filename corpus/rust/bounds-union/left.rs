pub fn spawn<T: Send + Sync>(_: T) {}
