class A
  def a; end
  attr_accessor :b
end
