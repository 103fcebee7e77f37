require "set"
Price = Struct.new(:cents)
