require "set"
module Price; end
