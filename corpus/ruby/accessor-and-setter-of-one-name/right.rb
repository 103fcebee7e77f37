class A
  def a; end
  def b=(x); 2; end
end
