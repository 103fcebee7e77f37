small: &size 1
lint: *size
large: &size 8
