class A
  def a; end
  define_method(:b) { 1 }
end
