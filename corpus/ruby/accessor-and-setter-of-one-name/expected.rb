class A
  def a; end
<<<<<<< left -- pleach: `b` would be declared twice
  attr_accessor :b
=======
  def b=(x); 2; end
>>>>>>> right
end
