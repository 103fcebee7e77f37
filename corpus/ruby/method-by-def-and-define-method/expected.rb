class A
  def a; end
<<<<<<< left -- pleach: `b` would be declared twice
  define_method(:b) { 1 }
=======
  def b; 2; end
>>>>>>> right
end
