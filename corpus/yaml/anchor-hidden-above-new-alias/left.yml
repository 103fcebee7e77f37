small: &size 1
large: &size 8
