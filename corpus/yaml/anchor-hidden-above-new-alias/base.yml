small: &size 1
