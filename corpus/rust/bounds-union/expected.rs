pub fn spawn<T: Send + Sync + Clone>(_: T) {}
