#!/usr/bin/env ruby
# frozen_string_literal: true

require_relative "shop/version"

=begin
A block comment.
=end
module Shop
  Point = Data.define(:x, :y) do
    def to_s = "(#{x}, #{y})"
  end

  class Cart < Base::List
    include Enumerable
    attr_accessor :owner,
                  :items
    UNITS = %i[piece gram].freeze

    class << self
      def build(...) = new(...)
    end

    def initialize(owner, *rest, last, limit: 10, strict:, **options, &block)
      super(owner, *rest, limit:, **options, &block)
      @items ||= []
      first, (second, *), self.owner = *rest
    end

    def each(*, **, &) = items.each(*, **, &)
    def [](index) items[index] end
    def -@; end

    def describe(value)
      case value
      in { name: String => name, tags: [*, :new, *] } if name.size > 2 then name
      in Point(x:, y: ^value)
        value => { x: }
      else (value in Integer | nil) ? 1 : 0
      end
    rescue KeyError, TypeError => error
      retry unless (@tries += 1) > 3
    else
      :ok
    ensure
      close&.then { it.flush }
    end

    def total
      items
        # Only what has a price.
        .select(&:priced?)
        &.sum { |item, (_, count), rate = 1; sum| item.price * count / 2 }
    end

    private

    def fits?(item)
      item.size <= 1_000.0
        && item.name !~ /\A#{Regexp.escape "/"}\d+/xi
    end

    private def ranges = [1.., ..5, 1r...2i, ?a, :"a b", :[]=, $1, ->(a, b = 2) { a ** -b }]
  end
end

while line = gets do puts line.empty? ? -1 : line end
for key, value in { "a": 1, b => 2 } do next end
begin redo end until true
[1].each_slice 2 do |x| x end
puts "a" \
  'b'
__END__
def data(
