require "set"
class Price; end
