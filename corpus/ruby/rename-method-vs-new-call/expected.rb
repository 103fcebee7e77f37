require "json"
require "set"

module Shop
  class Cart
    LIMIT = 10

    attr_reader :items, :owner

    def initialize(owner)
      @owner = owner
      @items = []
    end

    def add(item, count = 1)
      raise ArgumentError, "full" if space_left < count
      items.concat([item] * count)
      self
    end

    def to_h
      { owner: owner, items: items }
    end

    def full?
<<<<<<< left -- pleach: `room` is now `space_left`
=======
      room.zero?
>>>>>>> right
    end

    private

    def space_left
      LIMIT - items.size
    end
  end
end
