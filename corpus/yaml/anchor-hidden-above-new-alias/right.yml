small: &size 1
lint: *size
